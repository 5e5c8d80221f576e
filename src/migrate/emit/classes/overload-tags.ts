import type { Analysis } from "../../analyse/analyse.js";
import { distinguishingSuffixes } from "../../analyse/overload-names.js";
import type { MethodSymbol } from "../../model/symbols.js";

/**
 * The one constructor tells Java's apart by the number of arguments. Where that is not enough, the caller first
 * passes a static symbol of the class, as in `new ShopException(ShopException.fromThrowable, e)`. This is its name.
 */
export function overloadTagOf(method: MethodSymbol, { names }: Analysis): string | undefined {
  const { owner, parameters, varargs } = method;
  if (owner.library || owner.constructors.length < 2) return undefined;
  const alike = owner.constructors.filter((other) => !other.varargs && other.parameters.length === parameters.length);
  if (!varargs && alike[0] === method) return undefined;
  const suffixOf = (one: MethodSymbol): string =>
    distinguishingSuffixes(one, alike.slice(0, 1)).find(Boolean) ?? "Arguments";
  const rivals = owner.constructors.filter((other) => other !== alike[0] && suffixOf(other) === suffixOf(method));
  const number = rivals.length > 1 ? owner.constructors.indexOf(method) + 1 : "";
  return names.added(`from${suffixOf(method)}${number}`, owner, true);
}
