import { ElSyntaxError } from "../../el/errors.js";
import { parseExpression } from "../../el/parse.js";
import type { AttributeNode } from "./nodes.js";
import { unquote } from "./quoting.js";
import type { Scanner } from "./scanner.js";

const NAME = /[\p{L}_:][\p{L}\p{N}_:.-]*/uy;

/** Reads attributes for as long as there are any. Undefined after a malformed one, which is reported. */
export function parseAttributes(scanner: Scanner, elIgnored: boolean): AttributeNode[] | undefined {
  const attributes: AttributeNode[] = [];
  for (scanner.skipSpace(); scanner.peek(NAME); scanner.skipSpace()) {
    const attribute = parseAttribute(scanner, elIgnored);
    if (!attribute) return undefined;
    attributes.push(attribute);
  }
  return attributes;
}

function parseAttribute(scanner: Scanner, elIgnored: boolean): AttributeNode | undefined {
  const start = scanner.offset;
  const name = scanner.match(NAME) ?? "";
  const quote = scanner.match(/\s*=\s*["']/y)?.at(-1);
  if (quote === undefined) {
    scanner.fail("page-syntax", start, `The attribute "${name}" needs a value in quotes.`);
    return undefined;
  }
  const { text, offset: valueStart } = scanner;
  const isScript = scanner.isAt("<%=");
  const valueEnd = isScript ? endOfScript(text, valueStart, quote) : endOfText(text, valueStart, quote, elIgnored);
  if (valueEnd < 0) {
    const advice = isScript ? `begins with "<%=", so it must end with "%>"` : "is not closed";
    scanner.fail("page-syntax", start, `The value of "${name}" ${advice}.`);
    return undefined;
  }
  scanner.offset = valueEnd + 1;
  const attribute = { name, raw: text.slice(valueStart, valueEnd), valueStart, start, end: scanner.offset };
  if (!isScript) return attribute;
  const codeStart = valueStart + "<%=".length;
  const codeEnd = valueEnd - "%>".length;
  return { ...attribute, script: { code: unquote(text.slice(codeStart, codeEnd)), codeStart, codeEnd } };
}

/** Older containers let quotes stand unescaped in the code. */
function endOfScript(text: string, start: number, quote: string): number {
  const closer = text.indexOf("%>", start + "<%=".length);
  return closer >= 0 && text[closer + 2] === quote ? closer + 2 : -1;
}

function endOfText(text: string, start: number, quote: string, elIgnored: boolean): number {
  for (let offset = start; offset < text.length; offset++) {
    if (text[offset] === quote) return offset;
    if (text[offset] === "\\") offset++;
    else if (!elIgnored && text.startsWith("${", offset)) offset = lastOfExpression(text, offset);
  }
  return -1;
}

/** They also let quotes stand unescaped in an expression. */
function lastOfExpression(text: string, start: number): number {
  try {
    return parseExpression(text, start).end - 1;
  } catch (error) {
    if (error instanceof ElSyntaxError) return start;
    throw error;
  }
}
