/** JavaScript's own classes, under names that translated code can import. */
export const ObjectClass = Object;
export const StringClass = String;
export const BooleanClass = Boolean;
export const NumberClass = Number;
export const JavaDate = Date;
export type JavaDate = Date;
