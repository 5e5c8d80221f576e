import type { PageText } from "./page-text.js";

/** What a tag's attribute or a function's parameter can be converted to. EL turns null into "", false or 0. */
export interface ValueTypes {
  /** Plain text, for names and keys. Write it with `page.html`. */
  string: string;
  /** Ready to be written: what the author wrote stands as it is, and what was computed is escaped. */
  html: string;
  /** Both of these, for text that is looked up or compared and also written. */
  text: PageText;
  boolean: boolean;
  int: number;
  double: number;
  /** Any value. Text is a plain string. */
  object: unknown;
  /** Any value, to be stored or written. Text may be a `PageText` or `Markup`; see `page.html` and `plain`. */
  printable: unknown;
}

export type ValueType = keyof ValueTypes;

export interface ElFunction {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly ValueType[];
  /** May return a promise, and `Markup` or a `PageText` for text that must not be escaped again. */
  call(...parameters: unknown[]): unknown;
}

type ValuesOf<Types extends readonly ValueType[]> = { -readonly [Index in keyof Types]: ValueTypes[Types[Index]] };

export function defineFunction<const Types extends readonly ValueType[]>(definition: {
  name: string;
  description: string;
  parameters: Types;
  call(...parameters: ValuesOf<Types>): unknown;
}): ElFunction {
  return definition as ElFunction;
}
