import type { Locale } from "../../text/locale.js";
import { classOf } from "../lang/class-of.js";
import { IllegalFormatConversionException } from "../lang/exceptions.js";
import { className } from "../language/classes.js";

/** One `%…` of a format, and the locale in which it is applied. */
export interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case; `t` is followed by its field's letter. */
  readonly conversion: string;
  readonly locale: Locale;
}

export function refuseArgument({ conversion }: Specifier, value: unknown): never {
  throw new IllegalFormatConversionException(`${conversion.slice(-1)} != ${className(classOf(value))}`);
}
