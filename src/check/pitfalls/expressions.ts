import type { Position } from "../../diagnostics/source-file.js";
import type { Expression } from "../../el/syntax.js";
import type { ParsedFile } from "../../inspect/application/read-pages.js";
import { descendants } from "../../pages/parse/nodes.js";
import { templateOf } from "../template-of.js";

/** A `${…}` or a `<%= … %>`, in a page's text or in an attribute. */
export interface Computation {
  readonly text: string;
  readonly at: Position;
  /** Undefined if it is written to the page. */
  readonly attribute: string | undefined;
  /** Every part of its EL, or else its code. */
  readonly parts: readonly Expression[];
  readonly code: string | undefined;
}

export function computationsIn({ source, nodes }: ParsedFile): Computation[] {
  return [...descendants(nodes)].flatMap((node): Computation[] => {
    const written = () => ({
      text: source.text.slice(node.start, node.end),
      at: source.positionAt(node.start),
      attribute: undefined,
    });
    if (node.kind === "el") return [{ ...written(), parts: partsOf(node.expression), code: undefined }];
    if (node.kind === "expression") return [{ ...written(), parts: [], code: node.code }];
    if (node.kind !== "element") return [];
    return node.attributes
      .filter(({ raw, script }) => script || raw.includes("${"))
      .map((each) => ({
        text: each.raw,
        at: source.positionAt(each.valueStart),
        attribute: each.name,
        parts: templateOf(each).flatMap((part) => (typeof part === "string" ? [] : partsOf(part))),
        code: each.script?.code,
      }));
  });
}

function partsOf(expression: Expression): Expression[] {
  return [expression, ...operandsOf(expression).flatMap(partsOf)];
}

function operandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "member":
      return [expression.base, expression.key];
    case "method":
      return [expression.base, ...expression.parameters];
    case "function":
      return expression.parameters;
    case "list":
      return expression.elements;
    case "unary":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "choice":
      return [expression.test, expression.yes, expression.no];
    default:
      return [];
  }
}
