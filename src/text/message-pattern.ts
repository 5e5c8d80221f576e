import { IllegalArgumentException } from "../values/exceptions.js";

/** `{0,number,#.##}`. */
export interface Placeholder {
  readonly index: number;
  readonly type: string;
  readonly style: string;
}

/** Splits a MessageFormat pattern into its text, with the quotes resolved, and its placeholders. */
export function parseMessagePattern(pattern: string): (string | Placeholder)[] {
  const parts: (string | Placeholder)[] = [];
  let text = "";
  let quoted = false;
  for (let at = 0; at < pattern.length; at++) {
    const character = pattern.charAt(at);
    if (pattern.startsWith("''", at)) text += pattern.charAt(at++);
    else if (character === "'") quoted = !quoted;
    else if (character !== "{" || quoted) text += character;
    else {
      const { segments, end } = readSegments(pattern, at + 1);
      parts.push(text, placeholderOf(segments));
      [text, at] = ["", end];
    }
  }
  return [...parts, text].filter((part) => part !== "");
}

/** The style keeps its quotes and braces, which belong to the format that it describes. */
function readSegments(pattern: string, start: number): { segments: string[]; end: number } {
  const segments: string[] = [];
  let segmentStart = start;
  let depth = 0;
  let quoted = false;
  for (let at = start; at < pattern.length; at++) {
    const character = pattern[at];
    if (character === "'") quoted = !quoted;
    if (quoted) continue;
    if (character === "," && segments.length < 2) {
      segments.push(pattern.slice(segmentStart, at));
      segmentStart = at + 1;
    }
    if (character === "{") depth++;
    if (character === "}" && depth-- === 0)
      return { segments: [...segments, pattern.slice(segmentStart, at)], end: at };
  }
  throw new IllegalArgumentException("Unmatched braces in the pattern.");
}

function placeholderOf([index = "", type = "", style = ""]: readonly string[]): Placeholder {
  if (!/^\+?\d{1,9}$/.test(index)) throw new IllegalArgumentException(`can't parse argument number: ${index}`);
  return { index: Number(index), type: type.trim().toLowerCase(), style };
}
