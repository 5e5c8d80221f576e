import type { ScriptingVariable } from "../../pages/tags/tag.js";
import { parseLiteral } from "../parse/literals.js";
import type { Syntax } from "../parse/syntax.js";

type Attributes = Readonly<Record<string, string | undefined>>;

/** The scripting variables of one use of a tag, given the attributes that are written as plain text. */
export type ExtraInfo = (attributes: Attributes) => ScriptingVariable[];

type Text = (attributes: Attributes) => string | undefined;

const SCOPES = { AT_BEGIN: "at-begin", AT_END: "at-end" } as const;

/**
 * A `TagExtraInfo` tells the JSP compiler of variables by running, which it cannot do here.
 * What such a class usually says can be read from its `new VariableInfo(…)` expressions.
 */
export function readExtraInfo(program: Syntax): ExtraInfo | undefined {
  if (!program.source.text.includes("VariableInfo")) return undefined;
  const nodes = withDescendants(program);
  const declarators = nodes.filter(({ type }) => type === "variable_declarator");
  const values = new Map(declarators.map((node) => [node.find("name")?.text, node.find("value")]));
  const creations = nodes.filter(
    (node) => node.type === "object_creation_expression" && /\bVariableInfo$/.test(node.get("type").text),
  );
  const variables = creations.map((creation) => {
    const [name, type, declare, scope] = creation.get("arguments").children;
    return {
      name: textOf(name, values),
      className: textOf(type, values),
      declare: declare?.type !== "false",
      scope: Object.entries(SCOPES).find(([constant]) => scope?.text.endsWith(constant))?.[1] ?? ("nested" as const),
    };
  });
  return (attributes) =>
    variables.flatMap((variable) => {
      const name = variable.name(attributes);
      return name ? [{ ...variable, name, className: variable.className(attributes) ?? "java.lang.Object" }] : [];
    });
}

function textOf(node: Syntax | undefined, values: ReadonlyMap<string | undefined, Syntax | undefined>): Text {
  switch (node?.type) {
    case "string_literal": {
      const text = String(parseLiteral(node.text).value);
      return () => text;
    }
    case "identifier":
      return textOf(values.get(node.text), new Map([...values, [node.text, undefined]]));
    case "cast_expression":
    case "parenthesized_expression":
      return textOf(node.at(-1), values);
    case "method_invocation": {
      const [method, object] = [node.get("name").text, node.find("object")];
      const className = object?.type === "class_literal" ? object.at(0).text : undefined;
      const attribute = method === "getId" ? () => "id" : textOf(node.get("arguments").children[0], values);
      return (attributes) => className ?? attributes[attribute(attributes) ?? ""];
    }
    default:
      return () => undefined;
  }
}

function withDescendants(node: Syntax): Syntax[] {
  return [node, ...node.children.flatMap(withDescendants)];
}
