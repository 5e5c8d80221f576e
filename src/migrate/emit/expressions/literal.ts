import type { ExpressionOf } from "../../model/tree.js";
import { FLOAT } from "../../model/types.js";
import { type Code, Precedence, primary } from "../code.js";
import type { ModuleContext } from "../context.js";

export function emitLiteral({ type, value, spelling }: ExpressionOf<"literal">, context: ModuleContext): Code {
  if (typeof value === "string") return primary(quoted(value, context));
  if (typeof value !== "number" && typeof value !== "bigint") return primary(String(value));
  const text = numberText(value, spelling);
  if (type === FLOAT && Math.fround(Number(value)) !== value) return primary(`Math.fround(${text})`);
  return { text, precedence: text.startsWith("-") ? Precedence.prefix : Precedence.postfix };
}

/** As the author wrote it, where that means the same in TypeScript. */
function numberText(value: number | bigint, spelling = ""): string {
  const isLong = typeof value === "bigint";
  const digits = spelling.replace(isLong ? /l$/i : /(?<!^0x.*)[fd]$/i, "");
  const isAlike = /^-?(0x[\da-f]+|0b[01]+|(0|[1-9]\d*(_\d+)*)(\.\d+)?(e[-+]?\d+)?)$/i.test(digits);
  const keeps = isAlike && Object.is(Number(digits.replaceAll("_", "")), Number(value));
  return (keeps ? digits : String(value)) + (isLong ? "n" : "");
}

export function quoted(text: string, context: ModuleContext): string {
  return withAuthorsEscapes(JSON.stringify(text), context);
}

/** A letter that the source has only as `\u00e9` stays so; a page's encoding may not be able to hold it. */
export function withAuthorsEscapes(text: string, { unit }: ModuleContext): string {
  return text.replace(/[\u007f-\uffff]/g, (letter) => {
    const isVisible = !/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u.test(letter) || unit.isPage;
    return isVisible && unit.source.text.includes(letter)
      ? letter
      : `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}
