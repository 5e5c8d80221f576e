import { isSubclass, ownType } from "../../model/hierarchy.js";
import { type ClassSymbol, createMethod, hasOuterObject, type MethodSymbol } from "../../model/symbols.js";
import type { ConstructorCall, Creation, Expression, Span } from "../../model/tree.js";
import { type ClassType, classType, isFunction, isObject, type JavaType, VOID } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { resolveType } from "../type-names.js";
import { bindArguments, describeCall, passArguments } from "./arguments.js";
import { bind, untranslatedNode } from "./bind-expression.js";
import { convert } from "./convert.js";
import { Inference } from "./inference.js";
import { anonymousAsLambda } from "./lambda.js";
import { unsupported } from "./literal.js";
import { missingClass, missingMember, receiverTypes, thisOf } from "./names.js";
import { type Argument, chooseOverload } from "./overloads.js";

export function bindCreation(node: Syntax, scope: Scope, target?: JavaType): Expression {
  const typeNode = node.get("type");
  const qualifier = node.children.find(
    (child) => child.end < typeNode.start && !/annotation|type_arguments/.test(child.type),
  );
  const outer = qualifier && bind(qualifier, scope);
  const type = createdType(typeNode, outer, scope);
  const body = node.ofType("class_body");
  const lambda = body && anonymousAsLambda(body, type, scope);
  if (lambda) return lambda;
  const inferred = typeNode.type === "generic_type" && typeNode.at(-1).children.length === 0;
  const given = bindArguments(node.get("arguments"), scope);
  return withBody(construct(type, { given, span: node, outer, inferred, target }, scope), body, scope);
}

function createdType(node: Syntax, outer: Expression | undefined, scope: Scope): ClassType {
  const holder = outer && receiverTypes(outer.type, scope)[0].symbol;
  const inner = holder && scope.file.declarations.findNested(holder, node.text.replace(/\s*<.*/s, ""));
  const type = inner ? classType(inner) : resolveType(node, scope);
  if (type.kind !== "class") throw unsupported(node);
  if (type.symbol.kind === "missing") throw missingClass(type.symbol);
  return type;
}

export function bindEnumConstant(node: Syntax, scope: Scope): Expression {
  const given = bindArguments(node.find("arguments"), scope);
  return withBody(construct(classType(scope.owner), { given, span: node }, scope), node.find("body"), scope);
}

function withBody(creation: Creation, body: Syntax | undefined, scope: Scope): Expression {
  if (!body) return creation;
  const symbol = scope.file.declarations.anonymous(body, creation.type, scope);
  for (const implicit of symbol.constructors) implicit.chain = { method: creation.method, arguments: [], outer: null };
  const created = { ...creation, body: symbol, needsTarget: false };
  return isFunction(creation.type) ? convert({ ...created, type: classType(symbol) }, creation.type) : created;
}

interface CreationSite {
  readonly given: readonly Argument[];
  readonly span: Span;
  readonly outer?: Expression;
  /** With the diamond, `<>`. */
  readonly inferred?: boolean;
  readonly target?: JavaType;
}

export function construct(written: ClassType, site: CreationSite, scope: Scope): Creation {
  const { given, span, inferred, target } = site;
  const { symbol } = written;
  const returns = inferred ? ownType(symbol) : written;
  const overload = chooseOverload(constructorsOf(symbol), returns, given, scope);
  if (!overload) throw missingMember(symbol, describeCall("new", given));
  const { method } = overload;
  const inference = new Inference(
    [...(inferred ? symbol.typeParameters : []), ...method.typeParameters],
    scope.classes,
  );
  const values = passArguments(given, overload, { inference, returns, target }, scope);
  return {
    kind: "new",
    type: inference.apply(returns) as ClassType,
    method,
    arguments: values,
    outer: hasOuterObject(symbol) ? (site.outer ?? enclosingObjectFor(symbol, scope)) : null,
    needsTarget: !inference.isComplete,
    start: span.start,
    end: span.end,
  };
}

/** An interface has none, and the library need not list that of an abstract class. */
function constructorsOf(owner: ClassSymbol): readonly MethodSymbol[] {
  if (owner.constructors.length > 0 || !owner.abstract) return owner.constructors;
  return [createMethod({ kind: "constructor", name: owner.name, owner, returns: VOID })];
}

function enclosingObjectFor({ outer }: ClassSymbol, scope: Scope): Expression {
  let symbol = scope.owner;
  while (outer && symbol.outer && !isSubclass(symbol, outer)) symbol = symbol.outer;
  return thisOf(symbol, scope);
}

/** The `this(…)` or `super(…)` of a constructor. Undefined where there is nothing to call. */
export function bindConstructorCall(
  node: Syntax | undefined,
  holder: Syntax | undefined,
  scope: Scope,
): ConstructorCall | undefined {
  const { owner } = scope;
  const type = node?.get("constructor").type === "this" ? ownType(owner) : owner.superclass;
  if (!type || isObject(type) || type.symbol.kind === "missing" || type.symbol.fullName === "java.lang.Enum")
    return undefined;
  try {
    const object = node?.find("object");
    const given = bindArguments(node?.get("arguments"), scope);
    const span = node ?? { start: 0, end: 0 };
    return construct(type, { given, span, outer: object && bind(object, scope) }, scope);
  } catch (error) {
    const blamed = node ?? holder?.get("name");
    return blamed && { method: null, arguments: [untranslatedNode(error, blamed)], outer: null };
  }
}
