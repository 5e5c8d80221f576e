import { toElText, toPageText } from "./coerce.js";
import { PageText, plain } from "./page-text.js";

/** Joins values as text, and keeps track of which parts may be written unescaped. */
export function joinTexts(values: readonly unknown[]): string | PageText {
  let text = "";
  let hasMarkup = false;
  for (const value of values) {
    text += toElText(value);
    hasMarkup ||= typeof value === "object" && plain(value) !== value;
  }
  return hasMarkup ? new PageText(text, values.map((value) => toPageText(value).html).join("")) : text;
}
