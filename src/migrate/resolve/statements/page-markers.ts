/** The statements that stand for what is not Java, in the Java that is made from a page. */
import type { Statement } from "../../model/tree.js";
import { asElement } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import { bindValue } from "../expressions/bind-expression.js";
import type { Scope } from "../scope.js";
import { bindBody } from "./bind-statement.js";
import { bindDeclarator } from "./locals.js";

/** `$$part(3, value, …);` */
export const PAGE_PART = "$$part";
/** `$$body: { … }` */
export const TAG_BODY = "$$body";
/** `@$$FromTag Type name;` */
export const TAG_VARIABLE = "@$$FromTag";

export function bindPageMarker(node: Syntax, scope: Scope): Statement | undefined {
  const startsWith = (marker: string): boolean => node.source.text.startsWith(marker, node.start);
  if (startsWith(TAG_BODY)) return { kind: "tagBody", body: bindBody(node.at(-1), scope) };
  if (startsWith(TAG_VARIABLE)) {
    const { variable } = bindDeclarator(node.get("declarator"), node.get("type"), scope);
    variable.type = asElement(variable.type);
    return { kind: "tagBody", body: [] };
  }
  if (!startsWith(PAGE_PART)) return undefined;
  const list = node.at(0).get("arguments");
  const values = list.children.slice(1).map((value) => bindValue(value, scope));
  return { kind: "pagePart", index: Number(list.at(0).text), values };
}
