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

const SPELLINGS: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const ENTITIES = Array.from({ length: 0x40 }, (_, code) => SPELLINGS[String.fromCharCode(code)] ?? null);

/** Escapes five characters, spelled as Struts' tags spell them. */
export function escapeHtml(text: string): string {
  // Most texts are short, and this loop has ended before a regular expression has begun.
  const { length } = text;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    // All five lie in these two short ranges.
    if (code <= 0x3e && (code >= 0x3c || (code <= 0x27 && code >= 0x22))) return escapeFrom(index, text);
  }
  return text;
}

function escapeFrom(first: number, text: string): string {
  let html = "";
  let copied = 0;
  for (let index = first; index < text.length; index++) {
    const entity = entityFor(text.charCodeAt(index));
    if (entity === null) continue;
    html += text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return html + text.slice(copied);
}

function entityFor(code: number): string | null {
  return code < 0x40 ? (ENTITIES[code] as string | null) : null;
}
