import { Untranslatable } from "../../model/obstacle.js";
import type { Expression } from "../../model/tree.js";
import { NULL, primitiveNamed } from "../../model/types.js";
import { parseLiteral } from "../../parse/literals.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";

export function bindLiteral(node: Syntax, scope: Scope, sign = ""): Expression {
  if (!/_literal$|^true$|^false$/.test(node.type)) throw unsupported(node);
  if (node.text.startsWith('"""')) throw new Untranslatable("unsupported-java", "a text block");
  const spelling = sign + node.text;
  const { type, value } = parseLiteral(spelling);
  if (type === "String") return { kind: "literal", type: scope.classes.string, value };
  return { kind: "literal", type: primitiveNamed(type) ?? NULL, value, spelling };
}

const CONSTRUCTS: Readonly<Record<string, string>> = {
  ERROR: "this syntax",
  method_declaration: "a native method",
  instanceof_expression: "instanceof with a pattern",
};

export function unsupported({ type }: Syntax): Untranslatable {
  const words = type.replaceAll("_", " ");
  return new Untranslatable("unsupported-java", CONSTRUCTS[type] ?? `${/^[aeiou]/.test(words) ? "an" : "a"} ${words}`);
}
