import { functionalMethodOf, viewAs } from "../../model/hierarchy.js";
import { isSubtype, mayBeSubtype } from "../../model/subtyping.js";
import type { MethodSymbol } from "../../model/symbols.js";
import type { Expression } from "../../model/tree.js";
import { type JavaType, primitiveOf, substitute, substitutionOf, UNCHECKED } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { bindValue } from "./bind-expression.js";
import { lambdaArity } from "./lambda.js";

/** An argument without a value has no type until its parameter is known, as is the case with a lambda. */
export type Argument =
  { readonly node?: Syntax; readonly value: Expression } | { readonly node: Syntax; readonly value?: never };

export interface Overload {
  readonly method: MethodSymbol;
  /** One for each argument, as the receiver sees them. */
  readonly parameterTypes: readonly JavaType[];
  /** The last arguments are the elements of a variable-arity parameter. */
  readonly expanded: boolean;
}

type Accepts = (from: JavaType, to: JavaType, scope: Scope) => boolean;

const withBoxing: Accepts = (from, to, scope) =>
  isSubtype(to.kind === "primitive" ? (primitiveOf(from) ?? from) : scope.classes.wrapped(from), to);

const withDoubt: Accepts = (from, to, scope) => withBoxing(from, to, scope) || mayBeSubtype(from, to);

/** Java's three phases, and then two for arguments of which too little is known. */
const PHASES: readonly { accepts: Accepts; expanded: boolean }[] = [
  { accepts: isSubtype, expanded: false },
  { accepts: withBoxing, expanded: false },
  { accepts: withBoxing, expanded: true },
  { accepts: withDoubt, expanded: false },
  { accepts: withDoubt, expanded: true },
];

export function chooseOverload(
  candidates: readonly MethodSymbol[],
  receiver: JavaType,
  given: readonly Argument[],
  scope: Scope,
): Overload | undefined {
  for (const { accepts, expanded } of PHASES) {
    const applicable = candidates
      .flatMap((method) => withArity(method, receiver, given.length, expanded) ?? [])
      .filter(({ parameterTypes }) =>
        given.every((argument, index) => fits(argument, parameterTypes[index] ?? UNCHECKED, accepts, scope)),
      );
    if (applicable.length > 0) return mostSpecific(byMethodReferences(applicable, given, scope));
  }
  // The source compiled, so the application's only method of this arity is the one that is meant.
  const own = candidates.flatMap((method) => withArity(method, receiver, given.length, false) ?? []);
  return own.length === 1 && own[0]?.method.declaration ? own[0] : undefined;
}

function withArity(method: MethodSymbol, receiver: JavaType, count: number, expanded: boolean): Overload | undefined {
  const { parameters, varargs, owner } = method;
  if (expanded ? !varargs || count < parameters.length - 1 : count !== parameters.length) return undefined;
  const view = method.static ? undefined : viewAs(receiver, owner);
  const values = view && substitutionOf(view);
  const types = parameters.map(({ type }) => (values ? substitute(type, values) : type));
  const rest = expanded ? types.pop() : undefined;
  while (rest?.kind === "array" && types.length < count) types.push(rest.element);
  return { method, parameterTypes: types, expanded };
}

function fits({ node, value }: Argument, parameter: JavaType, accepts: Accepts, scope: Scope): boolean {
  if (value) return accepts(value.type, parameter, scope);
  if (node.type === "method_invocation") return parameter.kind !== "primitive";
  const method = parameter.kind === "class" ? functionalMethodOf(parameter.symbol) : undefined;
  return method !== undefined && (lambdaArity(node) ?? method.parameters.length) === method.parameters.length;
}

/** A method reference shows its arity only by what it can be resolved to. */
function byMethodReferences(
  overloads: readonly Overload[],
  given: readonly Argument[],
  scope: Scope,
): readonly Overload[] {
  if (overloads.length === 1) return overloads;
  const resolves = (node: Syntax, type: JavaType | undefined): boolean =>
    bindValue(node, scope, type).kind !== "untranslated";
  const remaining = overloads.filter(({ parameterTypes }) =>
    given.every(({ node }, index) => node?.type !== "method_reference" || resolves(node, parameterTypes[index])),
  );
  return remaining.length > 0 ? remaining : overloads;
}

function mostSpecific(overloads: readonly Overload[]): Overload | undefined {
  const isAsSpecific = (one: Overload, other: Overload): boolean =>
    one.parameterTypes.every((type, index) => isSubtype(type, other.parameterTypes[index] ?? UNCHECKED));
  return overloads.find((one) => overloads.every((other) => isAsSpecific(one, other))) ?? overloads[0];
}
