import { Untranslatable } from "../../model/obstacle.js";
import type { Expression } from "../../model/tree.js";
import { type JavaType, shortNameOf, UNCHECKED } from "../../model/types.js";
import { withoutConversions } from "../../model/walk.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { bind } from "./bind-expression.js";
import { convert } from "./convert.js";
import type { Inference } from "./inference.js";
import { isFunctional } from "./lambda.js";
import type { Argument, Overload } from "./overloads.js";

/** The arguments as far as they can be resolved before an overload is chosen. */
export function bindArguments(list: Syntax | undefined, scope: Scope): Argument[] {
  return (list?.children ?? []).map((node): Argument => {
    if (isFunctional(node)) return { node };
    try {
      return { node, value: bind(node, scope) };
    } catch (error) {
      // In `sort(comparing(p -> p.getName()))` only the outer call tells what `p` is.
      const mayNeedTarget = node.type === "method_invocation" && node.get("arguments").contains(isFunctional);
      if (error instanceof Untranslatable && mayNeedTarget) return { node };
      throw error;
    }
  });
}

export interface Context {
  readonly inference: Inference;
  readonly returns: JavaType;
  readonly target: JavaType | undefined;
}

/** Infers the type arguments, resolves what waited for them, and converts each argument to its parameter. */
export function passArguments(
  given: readonly Argument[],
  overload: Overload,
  context: Context,
  scope: Scope,
): Expression[] {
  const { inference, returns, target } = context;
  const pairs = given.map((argument, index) => ({ argument, parameter: overload.parameterTypes[index] ?? UNCHECKED }));
  for (const { argument, parameter } of pairs) {
    if (argument.value) inference.fromArgument(parameter, argument.value.type);
  }
  if (target) inference.fromTarget(returns, target);
  const values = pairs.map(({ argument, parameter }) => {
    const value = completed(argument, inference.apply(parameter), scope);
    if (value.kind === "lambda") inference.fromLambda(parameter, value);
    else inference.fromArgument(parameter, value.type);
    return convert(value, inference.apply(parameter));
  });
  const array = overload.method.varargs && !overload.expanded ? values.pop() : undefined;
  if (array?.kind === "arrayLiteral") values.push(...array.elements);
  else if (array && withoutConversions(array).kind !== "literal")
    values.push({ kind: "spread", type: array.type, array });
  return values;
}

function completed(argument: Argument, parameter: JavaType, scope: Scope): Expression {
  if (!argument.value) return bind(argument.node, scope, parameter);
  const { node, value } = argument;
  const canLearn =
    "needsTarget" in value && value.needsTarget && parameter.kind === "class" && parameter.arguments.length > 0;
  return node && canLearn ? bind(node, scope, parameter) : value;
}

export function describeCall(name: string, given: readonly Argument[]): string {
  return `${name}(${given.map(({ value }) => (value ? shortNameOf(value.type) : "lambda")).join(", ")})`;
}
