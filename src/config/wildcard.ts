import { percentEncode } from "../http/url-encoding.js";

interface Step {
  /** `**` may cross slashes. */
  readonly crossesSlashes: boolean;
  /** The text between this wildcard and the next. */
  literal: string;
}

/** Gives the text that each wildcard took, after the whole path at index 0. */
export type WildcardMatcher = (path: string) => string[] | null;

/** Attributes in which a part of the visitor's path becomes a part of a URL again. */
const URL_ATTRIBUTES = new Set(["path", "forward", "include", "input"]);
const DOT_SEGMENT = /(^|\/)\.\.?(\/|$)/;

/**
 * As in Struts nothing is tried twice: `*` ends at the first place where the text after it stands, `**` at the last.
 * So matching takes linear time.
 */
export function compileWildcard(pattern: string): WildcardMatcher {
  const head: Step = { crossesSlashes: false, literal: "" };
  const steps: Step[] = [];
  for (const [token] of pattern.replace(/^\//, "").matchAll(/\\.|\*+|[^*\\]+/gs)) {
    if (token.startsWith("*")) steps.push({ crossesSlashes: token.length > 1, literal: "" });
    else (steps.at(-1) ?? head).literal += token.replace(/^\\/, "");
  }
  return (path) => {
    const text = path.replace(/^\//, "");
    if (!text.startsWith(head.literal)) return null;
    const parts = [text];
    let start = head.literal.length;
    for (const { crossesSlashes, literal } of steps) {
      const end = crossesSlashes || literal === "" ? text.lastIndexOf(literal) : text.indexOf(literal, start);
      const part = text.slice(start, end);
      if (end < start || (!crossesSlashes && part.includes("/")) || DOT_SEGMENT.test(part)) return null;
      parts.push(part);
      start = end + literal.length;
    }
    return start === text.length ? parts : null;
  };
}

/** Replaces `{1}` and its like. A part cannot add a query or a parameter to a URL that it is put into. */
export function fillWildcards(value: string, parts: readonly string[], attribute?: string): string {
  return value.replace(/\{(\d)\}/g, (placeholder, digit: string) => {
    const part = parts[Number(digit)] ?? placeholder;
    return URL_ATTRIBUTES.has(attribute ?? "") ? part.replace(/[%?#;&]/g, (mark) => percentEncode(mark)) : part;
  });
}
