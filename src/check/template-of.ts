import { ElSyntaxError } from "../el/errors.js";
import { parseTemplate } from "../el/parse.js";
import type { Template } from "../el/syntax.js";
import type { AttributeNode } from "../pages/parse/nodes.js";
import { unquote } from "../pages/parse/quoting.js";

/** An attribute's text and expressions. Empty if it is a script, or is malformed, which the page's compiler reports. */
export function templateOf({ raw, script }: AttributeNode): Template {
  try {
    return script ? [] : parseTemplate(unquote(raw));
  } catch (error) {
    if (error instanceof ElSyntaxError) return [];
    throw error;
  }
}
