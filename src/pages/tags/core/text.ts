import { authored, PageText } from "../../../el/page-text.js";
import { escapeHtml } from "../../../values/markup.js";

/** JSTL spells the two quotes differently from Struts' tags. */
export function escapeXml(text: string): string {
  const html = escapeHtml(text);
  return html === text ? html : html.replaceAll("&quot;", "&#034;").replaceAll("&#39;", "&#039;");
}

/** Java's `trim`, which keeps a no-break space. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (start < end && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

/** Splits at each of the delimiting characters and drops empty pieces, as Java's `StringTokenizer` does. */
export function tokensOf(text: PageText, delimiters: string): (string | PageText)[] {
  const pieces = [...new Set(delimiters)].reduce(
    (split, delimiter) => split.flatMap((piece) => piece.split(delimiter)),
    [text.text],
  );
  return pieces.filter((piece) => piece !== "").map((piece) => madeFrom(piece, text));
}

/** A text may be written as it is if everything that it was made from may be. */
export function madeFrom(text: string, ...sources: (PageText | null)[]): string | PageText {
  return sources.every((source) => source === null || source.text === source.html) ? authored(text) : text;
}

/** The same change to a text and to its HTML. */
export function inBothForms({ text, html }: PageText, change: (form: string) => string): PageText {
  return new PageText(change(text), change(html));
}
