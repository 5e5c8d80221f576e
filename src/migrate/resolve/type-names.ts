import type { ClassSymbol } from "../model/symbols.js";
import { arrayOf, classType, type JavaType, primitiveNamed, type TypeVariable, UNCHECKED } from "../model/types.js";
import type { Syntax } from "../parse/syntax.js";
import type { Scope } from "./scope.js";

/** Never fails: a class that cannot be found is a missing class, which is an obstacle only where it is used. */
export function resolveType(node: Syntax, scope: Scope): JavaType {
  switch (node.type) {
    case "array_type":
      return withDimensions(resolveType(node.get("element"), scope), node);
    case "annotated_type":
      return resolveType(node.at(-1), scope);
    case "wildcard":
      return node.children.length > 0 ? resolveType(node.at(-1), scope) : UNCHECKED;
    case "generic_type": {
      const raw = resolveType(node.at(0), scope);
      const typeArguments = node.at(-1).children.map((argument) => resolveType(argument, scope));
      const fits = raw.kind === "class" && raw.symbol.kind !== "missing";
      return fits ? classType(raw.symbol, typeArguments) : raw;
    }
    default:
      return primitiveNamed(node.text) ?? typeNamed(node.text.replace(/<.*>|\s/gs, "").split("."), scope);
  }
}

/** Java lets brackets follow the name too: `int scores[]`. */
export function withDimensions(type: JavaType, holder: Syntax): JavaType {
  return arrayOf(type, (holder.ofType("dimensions")?.text.split("[").length ?? 1) - 1);
}

export function typeNamed(path: readonly string[], scope: Scope): JavaType {
  const [first = ""] = path;
  const found = findTypeByPath(path, scope);
  if (found) return found;
  return classType(path.length === 1 ? scope.file.imports.missingClass(first) : scope.classes.get(path.join(".")));
}

function findTypeByPath(path: readonly string[], scope: Scope): JavaType | undefined {
  const name = path.at(-1) ?? "";
  if (path.length === 1) return findType(name, scope);
  const holder = findTypeByPath(path.slice(0, -1), scope);
  if (holder?.kind !== "class") {
    const symbol = scope.classes.find(path.join("."));
    return symbol && classType(symbol);
  }
  const nested = scope.file.declarations.findNested(holder.symbol, name);
  return classType(nested ?? scope.classes.get(`${holder.symbol.fullName}.${name}`));
}

export function findType(name: string, scope: Scope): JavaType | undefined {
  let symbol: ClassSymbol | undefined;
  for (const { types, members } of scope.levels()) {
    const local = types.get(name);
    if (local) return local;
    symbol = members ? scope.file.declarations.findNested(members, name) : undefined;
    if (symbol) break;
  }
  symbol ??= scope.file.imports.findClass(name);
  return symbol && classType(symbol);
}

/** Declares the type parameters of a class or a method in `scope`. */
export function declareTypeParameters(holder: Syntax, scope: Scope): TypeVariable[] {
  const declared = (holder.ofType("type_parameters")?.children ?? []).map((node) => {
    const variable: TypeVariable = { kind: "variable", name: node.ofType("type_identifier")?.text ?? "T", bounds: [] };
    scope.types.set(variable.name, variable);
    return { variable, bounds: node.ofType("type_bound")?.children ?? [] };
  });
  for (const { variable, bounds } of declared) variable.bounds = bounds.map((bound) => resolveType(bound, scope));
  return declared.map(({ variable }) => variable);
}
