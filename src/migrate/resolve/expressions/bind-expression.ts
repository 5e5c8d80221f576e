import { Untranslatable } from "../../model/obstacle.js";
import type { Expression } from "../../model/tree.js";
import { type JavaType, UNCHECKED } from "../../model/types.js";
import { MalformedSyntax, type Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { bindArrayCreation, bindArrayInitializer, bindElement } from "./arrays.js";
import { bindAssignment, bindIncrement } from "./assignment.js";
import { bindCall } from "./call.js";
import { bindCast, bindClassLiteral, bindInstanceof } from "./casts.js";
import { convert } from "./convert.js";
import { bindCreation } from "./creation.js";
import { bindLambda, bindMethodReference } from "./lambda.js";
import { bindLiteral } from "./literal.js";
import { bindName } from "./names.js";
import { bindBinary, bindConditional, bindUnary } from "./operators.js";

/** Resolves an expression, or throws `Untranslatable`. `target` is the type that its context wants, if any. */
export function bind(node: Syntax, scope: Scope, target?: JavaType): Expression {
  switch (node.type) {
    case "parenthesized_expression":
      return bind(node.at(0), scope, target);
    case "identifier":
    case "field_access":
    case "this":
      return bindName(node, scope);
    case "method_invocation":
      return bindCall(node, scope, target);
    case "object_creation_expression":
      return bindCreation(node, scope, target);
    case "array_creation_expression":
      return bindArrayCreation(node, scope);
    case "array_initializer":
      return bindArrayInitializer(node, scope, target);
    case "array_access":
      return bindElement(node, scope);
    case "unary_expression":
      return bindUnary(node, scope);
    case "binary_expression":
      return bindBinary(node, scope);
    case "ternary_expression":
      return bindConditional(node, scope, target);
    case "assignment_expression":
      return bindAssignment(node, scope);
    case "update_expression":
      return bindIncrement(node, scope);
    case "cast_expression":
      return bindCast(node, scope);
    case "instanceof_expression":
      return bindInstanceof(node, scope);
    case "class_literal":
      return bindClassLiteral(node, scope);
    case "lambda_expression":
      return bindLambda(node, scope, target);
    case "method_reference":
      return bindMethodReference(node, scope, target);
    default:
      return bindLiteral(node, scope);
  }
}

export function bindAs(node: Syntax, scope: Scope, type: JavaType): Expression {
  return convert(bind(node, scope, type), type);
}

/** Resolves a whole expression. One that meets an obstacle stays Java, and the statement around it is kept. */
export function bindValue(node: Syntax, scope: Scope, type?: JavaType): Expression {
  return guarded(node, type, () => (type ? bindAs(node, scope, type) : bind(node, scope)));
}

export function guarded(node: Syntax, type: JavaType | undefined, attempt: () => Expression): Expression {
  try {
    if (hasSyntaxError(node)) throw new MalformedSyntax();
    return attempt();
  } catch (error) {
    return untranslatedNode(error, node, type);
  }
}

export function untranslatedNode(error: unknown, { start, end }: Syntax, type: JavaType = UNCHECKED): Expression {
  const obstacle = error instanceof MalformedSyntax ? new Untranslatable("unsupported-java", "this syntax") : error;
  if (!(obstacle instanceof Untranslatable)) throw error;
  return { kind: "untranslated", type, obstacle, start, end };
}

function hasSyntaxError(node: Syntax): boolean {
  return node.type === "ERROR" || (node.type !== "block" && node.children.some(hasSyntaxError));
}
