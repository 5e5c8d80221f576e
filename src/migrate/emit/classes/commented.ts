import type { Declaration } from "../../model/symbols.js";
import { emitComment } from "../statements/emit-statement.js";

/** The member with the comments and the blank line that it had in Java. */
export function commented(declaration: Declaration | undefined, text: string): string {
  return declaration ? emitComment(declaration.comments) + text + emitComment(declaration.trailingComment) : text;
}

/** With a blank line on either side; the formatter drops those that are too many. */
export function setApart(text: string): string {
  return text === "" ? "" : `\n${text}\n`;
}
