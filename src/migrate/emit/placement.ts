import { isConstant } from "../analyse/constants.js";
import { ancestorsOf } from "../model/hierarchy.js";
import {
  binaryNameOf,
  type ClassSymbol,
  initializersOf,
  isPageClass,
  topLevelOf,
  withNested,
} from "../model/symbols.js";
import { codeMembersOf, codeOf, someNode } from "../model/walk.js";

const moduleOwners = new WeakMap<ClassSymbol, ClassSymbol>();

/**
 * The class whose module holds this one. A nested class stands before its outer class in the same module, unless
 * it cannot be defined that early. It then has a module of its own, and loads when first used, as it does in Java.
 */
export function moduleOwnerOf(symbol: ClassSymbol): ClassSymbol {
  const owner = moduleOwners.get(symbol) ?? findModuleOwner(symbol);
  moduleOwners.set(symbol, owner);
  return owner;
}

function findModuleOwner(symbol: ClassSymbol): ClassSymbol {
  const { outer } = symbol;
  if (!outer) return symbol;
  return isPageClass(topLevelOf(symbol)) || isInCode(symbol) || canPrecedeOuter(symbol) ? moduleOwnerOf(outer) : symbol;
}

/** Declared in a method or an initialiser, or inside a class that is. */
export function isInCode({ placement, outer }: ClassSymbol): boolean {
  return placement === "local" || placement === "anonymous" || (outer !== null && isInCode(outer));
}

function canPrecedeOuter(symbol: ClassSymbol): boolean {
  const top = topLevelOf(symbol);
  const comesLater = (ancestor: ClassSymbol): boolean =>
    topLevelOf(ancestor) === top
      ? encloses(ancestor, symbol) || moduleOwnerOf(ancestor) !== top
      : hasStaticCode(ancestor);
  if (ancestorsOf(symbol).slice(1).some(comesLater)) return false;
  const usesNeighbours = (): boolean =>
    someNode(codeMembersOf(symbol).flatMap(codeOf), (node) => {
      const used = node.kind === "field" ? node.field.owner : "method" in node ? node.method.owner : undefined;
      const named = node.kind === "classLiteral" && node.of.kind === "class" ? node.of.symbol : used;
      return named !== undefined && named !== symbol && topLevelOf(named) === top;
    });
  return !hasStaticCode(symbol) || !usesNeighbours();
}

function hasStaticCode(symbol: ClassSymbol): boolean {
  return initializersOf(symbol, true).some(
    (member) => member.kind === "block" || (member.initializer && !isConstant(member.initializer)),
  );
}

function encloses(outer: ClassSymbol, symbol: ClassSymbol): boolean {
  return symbol.outer !== null && (symbol.outer === outer || encloses(outer, symbol.outer));
}

/** From the source root, without an extension. */
export function modulePathOf(symbol: ClassSymbol): string {
  return binaryNameOf(moduleOwnerOf(symbol)).replaceAll(".", "/");
}

/** The classes at the top of a module, in an order in which they can be defined. */
export function classesInModuleOf(owner: ClassSymbol): ClassSymbol[] {
  const nested = withNested(owner).filter((symbol) => symbol !== owner && moduleOwnerOf(symbol) === owner);
  return [...nested.sort((one, other) => ancestorsOf(one).length - ancestorsOf(other).length), owner];
}

/** Its simple name, unless another class of the file has that too. */
export function exportNameOf(symbol: ClassSymbol): string {
  if (!symbol.outer) return symbol.name;
  const namesakes = withNested(topLevelOf(symbol)).filter(({ name }) => name === symbol.name);
  return namesakes.length > 1 ? exportNameOf(symbol.outer) + symbol.name : symbol.name;
}
