/**
 * What TypeScript erases and Kingpost needs: the types and the visibility of a class's members.
 * The class loader reads them from an application's source and records them here.
 */
export type AnyClass<T = object> = abstract new (...parameters: never[]) => T;

/** A type as it was written: `Line[]` is `{ name: "Array", arguments: [{ name: "Line", resolve }] }`. */
export interface TypeAnnotation {
  /** A keyword (`string`, `number`), an alias (`int`), a class's name, or `unknown` for anything else. */
  readonly name: string;
  /** Written with `| null`, `| undefined` or `?`. */
  readonly nullable?: boolean;
  readonly arguments?: readonly TypeAnnotation[];
  /** The members of a union of literals, such as `"draft" | "sent"`. */
  readonly literals?: readonly (string | number)[];
  /** The value that the name has at run time; undefined for an interface or an alias. */
  readonly resolve?: () => unknown;
  /** For `typeof x`, the value of `x`. */
  readonly sample?: () => unknown;
}

export interface MemberDeclaration {
  readonly name: string;
  readonly kind: "field" | "method" | "get" | "set";
  readonly static?: boolean;
  /** `private` or `protected`. */
  readonly hidden?: boolean;
  readonly readonly?: boolean;
  /** A field's type, or what a method returns, without its `Promise`. Absent where none was written. */
  readonly type?: TypeAnnotation;
  /** A method with overload signatures is declared once for each of them. */
  readonly parameters?: readonly TypeAnnotation[];
}

const declarations = new WeakMap<object, () => readonly MemberDeclaration[]>();

/** Takes a function, because most classes are never asked about. */
export function declareMembers(type: AnyClass, members: () => readonly MemberDeclaration[]): void {
  declarations.set(type, members);
}

/** The members that this very class declares, or undefined if it did not come through the class loader. */
export function ownMembersOf(type: object): readonly MemberDeclaration[] | undefined {
  return declarations.get(type)?.();
}
