import { ancestorsOf, findMethods, functionalMethodOf, viewAs } from "../../model/hierarchy.js";
import { Untranslatable } from "../../model/obstacle.js";
import { commonType } from "../../model/subtyping.js";
import { type MethodSymbol, syntheticVariable, type Variable } from "../../model/symbols.js";
import type { Expression, Lambda, Statement } from "../../model/tree.js";
import {
  asElement,
  type ClassType,
  isObject,
  type JavaType,
  NULL,
  substitute,
  substitutionOf,
  UNCHECKED,
  VOID,
} from "../../model/types.js";
import { isComment, type Syntax } from "../../parse/syntax.js";
import { parametersOf } from "../declarations/declare-members.js";
import type { Scope } from "../scope.js";
import { bindStatements } from "../statements/bind-statement.js";
import { resolveType } from "../type-names.js";
import { bind } from "./bind-expression.js";
import { callOn } from "./call.js";
import { convert } from "./convert.js";
import { construct } from "./creation.js";
import { bindQualifier, missingClass, staticType } from "./names.js";
import { chooseOverload } from "./overloads.js";

/** The function that a context asks for. */
interface Shape {
  readonly type: ClassType;
  readonly method: MethodSymbol;
  readonly parameterTypes: readonly JavaType[];
  readonly returns: JavaType;
}

export function isFunctional({ type }: Syntax): boolean {
  return type === "lambda_expression" || type === "method_reference";
}

export function lambdaArity(node: Syntax): number | undefined {
  const parameters = node.find("parameters");
  return parameters?.type === "identifier" ? 1 : parameters?.children.length;
}

function shapeOf(type: JavaType | undefined): Shape {
  if (type?.kind === "class" && type.symbol.kind === "missing") throw missingClass(type.symbol);
  const method = type?.kind === "class" ? functionalMethodOf(type.symbol) : undefined;
  const view = type && method && viewAs(type, method.owner);
  if (type?.kind !== "class" || !method || !view)
    throw new Untranslatable("unsupported-java", "a lambda of unknown type");
  const values = substitutionOf(view);
  const parameterTypes = method.parameters.map((parameter) => substitute(parameter.type, values));
  return { type, method, parameterTypes, returns: substitute(method.returns, values) };
}

export function bindLambda(node: Syntax, scope: Scope, target?: JavaType): Lambda {
  const shape = shapeOf(target);
  const list = node.get("parameters");
  const names = list.type === "identifier" ? [list] : list.allOfType("identifier");
  const inferred = names.map(({ text }, index): Variable => {
    return { kind: "variable", name: text, type: shape.parameterTypes[index] ?? UNCHECKED };
  });
  const parameters = list.type === "formal_parameters" ? declaredParameters(list, shape, scope) : inferred;
  const body = node.get("body");
  const inside = scope.routine(shape.returns, parameters);
  if (body.type === "block") return lambdaOf(shape, parameters, bindStatements(body.children, inside), inside);
  return lambdaOf(shape, parameters, [giving(bind(body, inside, shape.returns), inside)], inside);
}

function declaredParameters(list: Syntax, { method }: Shape, scope: Scope): Variable[] {
  return parametersOf(list, scope).map((parameter, index) =>
    method.parameters[index]?.type.kind === "variable" ? { ...parameter, type: asElement(parameter.type) } : parameter,
  );
}

function giving(expression: Expression, { result }: Scope): Statement {
  if (!result || result.type === VOID) return { kind: "expression", expression };
  result.found.push(expression.type);
  return { kind: "return", value: convert(expression, result.type) };
}

function lambdaOf({ type, method, returns }: Shape, parameters: Variable[], body: Statement[], inside: Scope): Lambda {
  const found = (inside.result?.found ?? []).map((returned) => inside.classes.wrapped(returned));
  const own = returns.kind === "primitive" ? returns : found.reduce(commonType, NULL);
  return { kind: "lambda", type, method, parameters, returns: own, body };
}

/** Becomes the lambda that makes the same call. */
export function bindMethodReference(node: Syntax, scope: Scope, target?: JavaType): Lambda {
  const shape = shapeOf(target);
  const names = shape.parameterTypes.length === 1 ? ["value"] : ["first", "second"];
  const parameters = shape.parameterTypes.map((type, index) => syntheticVariable(names[index] ?? `next${index}`, type));
  const inside = scope.routine(shape.returns);
  return lambdaOf(shape, parameters, [giving(referencedCall(node, parameters, shape.returns, scope), inside)], inside);
}

function referencedCall(node: Syntax, parameters: readonly Variable[], target: JavaType, scope: Scope): Expression {
  const read = (variable: Variable): Expression => ({ kind: "local", type: variable.type, variable });
  const given = parameters.map((variable) => ({ value: read(variable) }));
  const holder = node.at(0);
  const name = node.text.replace(/^.*[^\w$]/s, "");
  const site = { name, given, span: node, target };
  const qualifier = /_type$|type_identifier/.test(holder.type) ? undefined : bindQualifier(holder, scope);
  if (qualifier?.is === "value") {
    return callOn(
      { type: qualifier.value.type, value: qualifier.value, viaSuper: holder.type === "super" },
      site,
      scope,
    );
  }
  const type = qualifier ? staticType(qualifier.symbol) : resolveType(holder, scope);
  const [first] = parameters;
  if (type.kind !== "class") return { kind: "newArray", type, lengths: parameters.map(read) };
  if (name === "new") return construct(type, { ...site, inferred: type.arguments.length === 0 }, scope);
  const statics = findMethods(type.symbol, name).filter((method) => method.static);
  if (!first || chooseOverload(statics, type, given, scope)) return callOn({ type, value: null }, site, scope);
  if (!viewAs(first.type, type.symbol) && !isObject(type)) first.type = asElement(type);
  return callOn({ type: first.type, value: read(first) }, { ...site, given: given.slice(1) }, scope);
}

/** An anonymous class that has one method and never refers to itself is a lambda in all but syntax. */
export function anonymousAsLambda(body: Syntax, type: ClassType, scope: Scope): Lambda | undefined {
  const [method, ...others] = body.children.filter((child) => !isComment(child));
  if (method?.type !== "method_declaration" || others.length > 0 || method.find("type_parameters")) return undefined;
  if (functionalMethodOf(type.symbol)?.name !== method.get("name").text) return undefined;
  const inherited = new Set(
    ancestorsOf(type.symbol).flatMap(({ fields, methods, nested }) =>
      [...fields, ...methods, ...nested.values()].map(({ name }) => name),
    ),
  );
  if (refersToItself(method.get("body"), inherited)) return undefined;
  const shape = shapeOf(type);
  const parameters = declaredParameters(method.get("parameters"), shape, scope);
  const inside = scope.routine(shape.returns, parameters);
  const statements = [...body.children.filter(isComment), ...method.get("body").children];
  return lambdaOf(shape, parameters, bindStatements(statements, inside), inside);
}

function refersToItself(node: Syntax, inherited: ReadonlySet<string>): boolean {
  if (node.type === "this" || node.type === "super") return node.role !== "field";
  if (node.type.endsWith("identifier") && node.children.length === 0) return inherited.has(node.text);
  const isQualified = node.find("object") !== undefined;
  const unqualified = node.children.filter(({ role }) => !isQualified || (role !== "name" && role !== "field"));
  return unqualified.some((child) => refersToItself(child, inherited));
}
