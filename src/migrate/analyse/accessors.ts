import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../model/symbols.js";
import type { Expression, Statement } from "../model/tree.js";
import { BOOLEAN, INT, isString, sameType, VOID } from "../model/types.js";

/** A field with a getter, and perhaps a setter, that do nothing more than read and write it. */
export interface Property {
  readonly name: string;
  readonly field: FieldSymbol;
  readonly getter: MethodSymbol;
  readonly setter: MethodSymbol | undefined;
}

const ACCESSOR = /^(get|is|set)(.+)$/;

/** What follows `get`, `is` or `set`, if binding and pages would take the method for an accessor. */
export function accessorStem({ name, parameters, returns, static: isStatic }: MethodSymbol): string | undefined {
  const [, prefix, stem] = ACCESSOR.exec(name) ?? [];
  const keys = prefix === "set" ? parameters.slice(0, -1) : parameters;
  const isKey = keys.length <= 1 && keys.every(({ type }) => type === INT || isString(type));
  const fits = prefix === "set" ? parameters.length > 0 : returns !== VOID && (prefix === "get" || returns === BOOLEAN);
  return isKey && fits && !isStatic ? stem : undefined;
}

/** The signature by which a request can pick a method of a DispatchAction. */
export function isDispatchable({ parameters }: MethodSymbol): boolean {
  const [first] = parameters;
  return parameters.length === 4 && first?.type.kind === "class" && first.type.symbol.name === "ActionMapping";
}

export function trivialProperties(symbol: ClassSymbol): Property[] {
  return symbol.methods.flatMap((getter) => {
    const stem = accessorStem(getter);
    const statement = getter.parameters.length === 0 ? onlyStatement(getter) : undefined;
    const field = statement?.kind === "return" && statement.value ? ownField(statement.value, symbol) : undefined;
    if (!stem || !field || !sameType(field.type, getter.returns) || /^\d/.test(stem)) return [];
    const setter = symbol.methods.find(({ name }) => name === `set${stem}`);
    return !setter || fieldSetBy(setter) === field ? [{ name: decapitalized(stem), field, getter, setter }] : [];
  });
}

export function fieldSetBy(setter: MethodSymbol): FieldSymbol | undefined {
  const statement = setter.parameters.length === 1 && setter.returns === VOID ? onlyStatement(setter) : undefined;
  if (statement?.kind !== "expression" || statement.expression.kind !== "assignment") return undefined;
  const { target, value } = statement.expression;
  const isPassedOn =
    value.kind === "local" && value.variable === setter.parameters[0] && sameType(value.type, target.type);
  return isPassedOn ? ownField(target, setter.owner) : undefined;
}

function onlyStatement({ body = [], visibility, synchronized }: MethodSymbol): Statement | undefined {
  return visibility === "public" && !synchronized && body.length === 1 ? body[0] : undefined;
}

function ownField(expression: Expression, symbol: ClassSymbol): FieldSymbol | undefined {
  const isOwn = expression.kind === "field" && expression.target?.kind === "this" && expression.field.owner === symbol;
  return isOwn ? expression.field : undefined;
}

/** Java's rule: `Name` is `name`, but `URL` stays. */
function decapitalized(stem: string): string {
  return /^\p{Lu}{2}/u.test(stem) ? stem : stem.charAt(0).toLowerCase() + stem.slice(1);
}
