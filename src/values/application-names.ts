/**
 * The names that an application's configuration declares. `kingpost types` writes a file that adds `messageKey`,
 * `forward`, `flow` and `dynaForms` to this interface. Until then, any string is accepted for each.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface ApplicationNames {}

type Declared<Kind extends string, Otherwise> = ApplicationNames extends Record<Kind, infer Names> ? Names : Otherwise;

export type MessageKey = Declared<"messageKey", string>;
export type ForwardName = Declared<"forward", string>;
export type FlowName = Declared<"flow", string>;

/** The types of the properties of each dyna form, by the name of its `<form-bean>`. */
export type DynaForms = Declared<"dynaForms", Record<string, Record<string, unknown>>>;
export type DynaProperty = { [Form in keyof DynaForms]: keyof DynaForms[Form] & string }[keyof DynaForms];

/**
 * Refuses a literal that is not one of the known names, and a template that none of them fits.
 * A plain `string` passes, so a computed name needs no cast and `"name" as string` is the way round.
 */
export type Checked<Name extends string, Known> = string extends Name
  ? Name
  : Name extends unknown
    ? [Extract<Known, Name>] extends [never]
      ? Known & string
      : Name
    : never;
