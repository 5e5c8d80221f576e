import { ElSyntaxError } from "../../el/errors.js";
import { parseExpression } from "../../el/parse.js";
import type { CommentNode, ElNode, TextNode } from "./nodes.js";
import type { Scanner } from "./scanner.js";

const ORDINARY = /[^<$\\]+/y;

/** Reads at least one character, and on to the next expression or to where `isMarkup` says that the text ends. */
export function parseText(scanner: Scanner, elIgnored: boolean, isMarkup: () => boolean): TextNode {
  const start = scanner.offset;
  let text = "";
  do {
    if (scanner.take("<\\%")) text += "<%";
    else if (!elIgnored && scanner.take("\\$")) text += "$";
    else if (!elIgnored && scanner.take("\\#")) text += "#";
    else text += scanner.match(ORDINARY) ?? scanner.text[scanner.offset++];
  } while (!scanner.atEnd && (elIgnored || !scanner.isAt("${")) && !(scanner.isAt("<") && isMarkup()));
  return { kind: "text", text, start, end: scanner.offset };
}

/** An expression that cannot be read is reported and skipped like a comment. */
export function parseEl(scanner: Scanner): ElNode | CommentNode {
  const start = scanner.offset;
  try {
    const { expression, end } = parseExpression(scanner.text, start);
    scanner.offset = end;
    return { kind: "el", expression, start, end };
  } catch (error) {
    if (!(error instanceof ElSyntaxError)) throw error;
    scanner.fail("bad-expression", error.offset, error.message);
    scanner.match(/[^}<\n]*\}?/y);
    return { kind: "comment", start, end: scanner.offset };
  }
}
