import { overriddenBy } from "../../model/hierarchy.js";
import type { ClassSymbol } from "../../model/symbols.js";
import { asElement, needsBox } from "../../model/types.js";

/** `compare(Double a, Double b)` is called through `compare(T, T)`, and so is handed boxes. */
export function boxOverrides(symbol: ClassSymbol): void {
  for (const method of symbol.methods) {
    if (!needsBox(method.returns) && !method.parameters.some(({ type }) => needsBox(type))) continue;
    for (const overridden of overriddenBy(method)) {
      if (!needsBox(overridden.returns)) method.returns = asElement(method.returns);
      for (const [index, parameter] of method.parameters.entries()) {
        if (overridden.parameters[index]?.type.kind === "variable") parameter.type = asElement(parameter.type);
      }
    }
  }
}
