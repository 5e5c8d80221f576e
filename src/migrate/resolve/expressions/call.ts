import { findMethods, viewAs } from "../../model/hierarchy.js";
import { type ClassSymbol, isPageClass, type MethodSymbol } from "../../model/symbols.js";
import type { Expression, Span } from "../../model/tree.js";
import { classType, type JavaType, substitute, substitutionOf } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { resolveType } from "../type-names.js";
import { bindArguments, describeCall, passArguments } from "./arguments.js";
import { convert } from "./convert.js";
import { Inference } from "./inference.js";
import { bindQualifier, missingInScope, missingMember, receiverTypes, staticType, thisOf } from "./names.js";
import { type Argument, chooseOverload } from "./overloads.js";

export interface Receiver {
  readonly type: JavaType;
  /** Null where only a class is named. */
  readonly value: Expression | null;
  readonly viaSuper?: boolean;
}

export interface CallSite {
  readonly name: string;
  readonly given: readonly Argument[];
  readonly span: Span;
  readonly target?: JavaType;
  readonly typeArguments?: readonly JavaType[];
}

/** A page's own servlet is out of reach, but it has variables for what is usually asked of it. */
const PAGE_STAND_INS = new Map([
  ["getServletContext", { variable: "application", isResult: true }],
  ["getServletConfig", { variable: "config", isResult: true }],
  ["getInitParameter", { variable: "config", isResult: false }],
  ["getServletName", { variable: "config", isResult: false }],
  ["log", { variable: "application", isResult: false }],
]);

export function bindCall(node: Syntax, scope: Scope, target?: JavaType): Expression {
  const name = node.get("name").text;
  const object = node.find("object");
  const isOwn =
    isPageClass(scope.owner) && (!object || object.type === "this") && findMethods(scope.owner, name).length === 0;
  const standIn = isOwn ? PAGE_STAND_INS.get(name) : undefined;
  const variable = standIn && pageVariable(standIn.variable, scope);
  if (variable && standIn.isResult) return variable;
  const written = object && !variable ? explicitReceiver(node, object, scope) : undefined;
  const receiver = variable ? { type: variable.type, value: variable } : (written ?? implicitReceiver(name, scope));
  const given = bindArguments(node.get("arguments"), scope);
  if (!receiver) throw missingInScope(describeCall(name, given), scope);
  const typeArguments = node.find("type_arguments")?.children.map((argument) => resolveType(argument, scope));
  return callOn(receiver, { name, given, span: node, target, typeArguments }, scope);
}

function pageVariable(name: string, scope: Scope): Expression | undefined {
  const variable = Array.from(scope.levels(), ({ variables }) => variables.get(name)).find(Boolean);
  return variable ? { kind: "local", type: variable.type, variable } : undefined;
}

function explicitReceiver(node: Syntax, object: Syntax, scope: Scope): Receiver {
  const qualifier = bindQualifier(object, scope);
  const viaSuper = node.ofType("super") !== undefined;
  if (qualifier.is === "value") return { type: qualifier.value.type, value: qualifier.value, viaSuper };
  const type = staticType(qualifier.symbol);
  if (!viaSuper) return { type, value: null };
  const { symbol } = qualifier;
  if (symbol.kind === "interface") return { type, value: thisOf(scope.owner, scope), viaSuper };
  return { type: symbol.superclass ?? type, value: thisOf(symbol, scope), viaSuper };
}

function implicitReceiver(name: string, scope: Scope): Receiver | undefined {
  const has = (symbol: ClassSymbol | null): symbol is ClassSymbol => !!symbol && findMethods(symbol, name).length > 0;
  const enclosing = Array.from(scope.levels(), ({ members }) => members).find(has);
  if (enclosing) {
    const value = thisOf(enclosing, scope);
    return { type: value.type, value };
  }
  const imported = scope.file.imports.staticOwners(name).find(has);
  return imported && { type: classType(imported), value: null };
}

export function callOn(receiver: Receiver, site: CallSite, scope: Scope): Expression {
  const { name, given, span, target, typeArguments = [] } = site;
  if (receiver.value && receiver.type.kind === "array" && name === "clone") {
    return { kind: "arrayCopy", type: receiver.type, array: receiver.value };
  }
  const types = receiverTypes(receiver.type, scope);
  const candidates = types.flatMap(({ symbol }) => findMethods(symbol, name));
  const overload = chooseOverload(candidates, receiver.type, given, scope);
  if (!overload) throw missingMember(types[0].symbol, describeCall(name, given));

  const { method } = overload;
  const view = method.static ? undefined : viewAs(receiver.type, method.owner);
  const returns = view ? substitute(method.returns, substitutionOf(view)) : method.returns;
  const inference = new Inference(method.typeParameters, scope.classes);
  for (const [index, variable] of method.typeParameters.entries()) {
    const explicit = typeArguments[index];
    if (explicit) inference.fromArgument(variable, explicit, true);
  }
  const values = passArguments(given, overload, { inference, returns, target }, scope);
  return {
    kind: "call",
    type: inference.apply(returns),
    target: method.static || !receiver.value ? null : asOwner(receiver.value, method),
    method,
    arguments: values,
    qualifier: types[0].symbol,
    viaSuper: receiver.viaSuper,
    typeArguments: method.typeParameters.map((variable) => inference.apply(variable)),
    needsTarget: !inference.isComplete,
    start: span.start,
    end: span.end,
  };
}

/** The library's methods take their receiver as they take an argument: boxed, plain, or as a function. */
function asOwner(value: Expression, { owner }: MethodSymbol): Expression {
  return owner.library ? convert(value, classType(owner)) : value;
}
