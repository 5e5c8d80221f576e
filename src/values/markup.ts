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
/** Up to this length, a loop has ended before a regular expression has begun. */
const SHORT = 16;

/** Escapes five characters, spelled as Struts' tags spell them. */
export function escapeHtml(text: string): string {
  return text.length <= SHORT || SPECIAL.test(text) ? withEntities(text) : text;
}

function withEntities(text: string): string {
  let html = "";
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const entity = entityFor(text.charCodeAt(index));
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
