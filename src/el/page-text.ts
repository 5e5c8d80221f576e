import { escapeHtml, Markup } from "../values/markup.js";
import { toText } from "../values/to-text.js";

/**
 * Text that remembers which of its parts a page's author wrote. Of `<b>${name}</b>`, `text` is what
 * a Java page would have had, and `html` is the same with only the name escaped.
 */
export class PageText {
  constructor(
    readonly text: string,
    readonly html: string,
  ) {}

  /** Text that the author wrote, or output that a page has made. */
  static authored(text: string): PageText {
    return new PageText(text, text);
  }

  /** Any value: escaped, unless it knows better. */
  static of(value: unknown): PageText {
    if (value instanceof PageText) return value;
    const text = toText(value);
    return new PageText(text, value instanceof Markup ? text : escapeHtml(text));
  }

  trim(): PageText {
    return new PageText(this.text.trim(), this.html.trim());
  }

  toString(): string {
    return this.text;
  }
}

/** Forgets who wrote a text. Other values pass. */
export function plain(value: unknown): unknown {
  if (typeof value !== "object") return value;
  return value instanceof PageText || value instanceof Markup ? value.toString() : value;
}

/** Text that the author wrote. It stays a plain string where escaping would not change it. */
export function authored(text: string): string | PageText {
  return escapeHtml(text) === text ? text : PageText.authored(text);
}
