/** Text that is HTML already, which a page prints without escaping it again. */
export class Markup {
  readonly #html: string;

  constructor(html: string) {
    this.#html = html;
  }

  toString(): string {
    return this.#html;
  }
}

const SPECIAL = /[&<>"']/;
/** Below this length a loop is done before a regular expression has started. */
const SHORT = 32;
const HIGHEST_SPECIAL = 0x3e;

/** Escapes five characters, spelled as Struts' tags spell them. */
export function escapeHtml(text: string): string {
  const { length } = text;
  const first = length < SHORT ? 0 : text.search(SPECIAL);
  if (first < 0) return text;
  let html = "";
  let copied = 0;
  for (let index = first; index < length; index++) {
    const code = text.charCodeAt(index);
    const entity = code > HIGHEST_SPECIAL ? undefined : entityFor(code);
    if (entity === undefined) continue;
    html += text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return copied === 0 ? text : html + text.slice(copied);
}

function entityFor(code: number): string | undefined {
  switch (code) {
    case 0x26:
      return "&amp;";
    case 0x3c:
      return "&lt;";
    case 0x3e:
      return "&gt;";
    case 0x22:
      return "&quot;";
    case 0x27:
      return "&#39;";
    default:
      return undefined;
  }
}
