import { findField, missingAncestorOf, ownType, viewAs } from "../../model/hierarchy.js";
import { Untranslatable } from "../../model/obstacle.js";
import { type ClassSymbol, type FieldSymbol, hasOuterObject, OUTER_FIELD } from "../../model/symbols.js";
import type { Expression, Span } from "../../model/tree.js";
import { type ClassType, classType, INT, type JavaType, substitute, substitutionOf } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { findType } from "../type-names.js";
import { bind } from "./bind-expression.js";

/** What stands before a dot. */
export type Qualifier =
  | { readonly is: "value"; readonly value: Expression }
  | { readonly is: "class"; readonly symbol: ClassSymbol }
  | { readonly is: "package"; readonly name: string };

export function bindName(node: Syntax, scope: Scope): Expression {
  const meaning = resolveName(node, scope);
  if (meaning.is === "value") return meaning.value;
  throw meaning.is === "class" ? missingClass(meaning.symbol) : unknownName(meaning.name, scope);
}

/** The value or the class before a dot. */
export function bindQualifier(node: Syntax, scope: Scope): Exclude<Qualifier, { is: "package" }> {
  const meaning = resolveName(node, scope);
  if (meaning.is === "package") throw unknownName(meaning.name, scope);
  return meaning;
}

function resolveName(node: Syntax, scope: Scope): Qualifier {
  if (node.type === "identifier") return resolveSimpleName(node, scope);
  if (node.type === "field_access") return resolveQualifiedName(node, scope);
  if (node.type === "this") return value(thisOf(scope.owner, scope));
  if (node.type !== "super") return value(bind(node, scope));
  return value({ kind: "this", of: scope.owner, type: scope.owner.superclass ?? scope.classes.object });
}

function resolveSimpleName(node: Syntax, scope: Scope): Qualifier {
  const name = node.text;
  for (const { variables, members } of scope.levels()) {
    const variable = variables.get(name);
    if (variable) return value({ kind: "local", type: variable.type, variable });
    const field = members && findField(members, name);
    if (members && field) return value(fieldOf(field.static ? null : thisOf(members, scope), field, node));
  }
  for (const owner of scope.file.imports.staticOwners(name)) {
    const field = findField(owner, name);
    if (field) return value(fieldOf(null, field, node));
  }
  const type = findType(name, scope);
  return type?.kind === "class" ? { is: "class", symbol: type.symbol } : { is: "package", name };
}

function resolveQualifiedName(node: Syntax, scope: Scope): Qualifier {
  const holder = resolveName(node.get("object"), scope);
  const name = node.get("field").text;
  if (holder.is === "value") return value(memberOfValue(holder.value, name, node, scope));
  if (holder.is === "package") {
    const symbol = scope.classes.find(`${holder.name}.${name}`);
    return symbol ? { is: "class", symbol } : { is: "package", name: `${holder.name}.${name}` };
  }
  if (name === "this") return value(thisOf(holder.symbol, scope));
  const field = findField(holder.symbol, name);
  if (field) return value(fieldOf(field.static ? null : thisOf(holder.symbol, scope), field, node));
  const nested = scope.file.declarations.findNested(holder.symbol, name);
  if (!nested) throw missingMember(holder.symbol, name);
  return { is: "class", symbol: nested };
}

function memberOfValue(target: Expression, name: string, span: Span, scope: Scope): Expression {
  if (target.type.kind === "array") return { kind: "length", type: INT, array: target };
  const { symbol } = receiverTypes(target.type, scope)[0];
  const field = findField(symbol, name);
  if (!field) throw missingMember(symbol, name);
  return fieldOf(field.static ? null : target, field, span);
}

/** The classes in which the members of a value are looked up. */
export function receiverTypes(type: JavaType, scope: Scope): [ClassType, ...ClassType[]] {
  if (type.kind === "class") return [type];
  if (type.kind !== "variable") return [scope.classes.object];
  const [first = scope.classes.object, ...others] = type.bounds.flatMap((bound) => receiverTypes(bound, scope));
  return [first, ...others];
}

function fieldOf(target: Expression | null, field: FieldSymbol, { start, end }: Span): Expression {
  const view = target && viewAs(target.type, field.owner);
  const type = view ? substitute(field.type, substitutionOf(view)) : field.type;
  return { kind: "field", type, target, field, start, end };
}

/** The enclosing object of a class: an inner class reaches it through a field, a local one by closure. */
export function thisOf(wanted: ClassSymbol, scope: Scope): Expression {
  let symbol = scope.owner;
  let object: Expression = { kind: "this", of: symbol, type: ownType(symbol) };
  while (symbol !== wanted && symbol.outer) {
    const link = hasOuterObject(symbol) ? findField(symbol, OUTER_FIELD) : undefined;
    symbol = symbol.outer;
    object = link ? fieldOf(object, link, { start: 0, end: 0 }) : { kind: "this", of: symbol, type: ownType(symbol) };
  }
  return object;
}

function value(expression: Expression): Qualifier {
  return { is: "value", value: expression };
}

export function missingClass({ fullName }: ClassSymbol): Untranslatable {
  return new Untranslatable("missing-class", fullName);
}

export function missingMember(symbol: ClassSymbol, member: string): Untranslatable {
  const missing = missingAncestorOf(symbol);
  return missing ? missingClass(missing) : new Untranslatable("missing-member", `${symbol.fullName}.${member}`);
}

/** By Java's conventions, a class's name has a capital and then a small letter, and a package's has no capital. */
function unknownName(name: string, scope: Scope): Untranslatable {
  const [, path, className] = /^((?:[a-z_]\w*\.)*)([A-Z]\w*[a-z]\w*|[A-Z]\w*(?=\.))/.exec(name) ?? [];
  if (className === undefined) return missingInScope(name.replace(/\..*/, ""), scope);
  return missingClass(path ? scope.classes.get(path + className) : scope.file.imports.missingClass(className));
}

/** A simple name may come from a missing superclass or a static import. */
export function missingInScope(member: string, scope: Scope): Untranslatable {
  const enclosing = Array.from(scope.levels()).flatMap(({ members }) => members ?? []);
  const imported = scope.file.imports.staticOwners(member.replace(/\(.*/, ""));
  const culprit = [...enclosing, ...imported].find(missingAncestorOf);
  if (!culprit && scope.file.unit.isPage) return new Untranslatable("missing-member", member);
  return missingMember(culprit ?? imported[0] ?? scope.owner, member);
}

export function staticType(symbol: ClassSymbol): ClassType {
  if (symbol.kind === "missing") throw missingClass(symbol);
  return classType(symbol);
}
