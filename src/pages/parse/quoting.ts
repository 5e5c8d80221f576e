import { parseExpression } from "../../el/parse.js";
import type { Expression, Template } from "../../el/syntax.js";

const ESCAPE = /\\[\\"']|&quot;|&apos;|<\\%|%\\>/g;
const ESCAPE_WITH_EL = /\\[\\"'$#]|&quot;|&apos;|<\\%|%\\>/g;

function unescaped(sequence: string): string {
  if (sequence === "&quot;") return '"';
  return sequence === "&apos;" ? "'" : sequence.replace("\\", "");
}

/** An attribute's value where expressions are ignored. */
export function unquote(raw: string): string {
  return raw.replace(ESCAPE, unescaped);
}

/** An attribute's value with its expressions, whose own escapes apply after those of the attribute. */
export function attributeTemplate(raw: string): Template {
  const escapedAt = new Set<number>();
  let removed = 0;
  const text = raw.replace(ESCAPE_WITH_EL, (sequence, offset: number) => {
    const replacement = unescaped(sequence);
    escapedAt.add(offset - removed);
    removed += sequence.length - replacement.length;
    return replacement;
  });

  const parts: (string | Expression)[] = [];
  let copied = 0;
  for (let start = text.indexOf("${"); start >= 0; start = text.indexOf("${", Math.max(copied, start + 1))) {
    if (escapedAt.has(start)) continue;
    const { expression, end } = parseExpression(text, start);
    parts.push(text.slice(copied, start), expression);
    copied = end;
  }
  return [...parts, text.slice(copied)].filter((part) => part !== "");
}

/** Makes text or code fit to stand between an attribute's quotes, of either kind. `\${` keeps its meaning. */
export function quote(text: string): string {
  return text.replace(/\\(?![$#]\{)|["']/g, "\\$&").replaceAll("%>", "%\\>");
}
