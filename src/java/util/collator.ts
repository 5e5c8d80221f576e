import { Locale } from "../../text/locale.js";
import { intlTagOf } from "../../text/per-locale.js";
import type { int } from "../../values/java-types.js";

/** A collator is a comparator, and so a function. The rules are those of `Intl`. */
export function collatorFor(locale = Locale.getDefault()): (left: unknown, right: unknown) => int {
  const collator = new Intl.Collator(intlTagOf(locale) ?? "en");
  return (left, right) => collator.compare(left as string, right as string);
}
