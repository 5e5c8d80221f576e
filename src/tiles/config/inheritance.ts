import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { problems } from "../problems.js";
import type { DefinitionDeclaration, Definitions } from "./declarations.js";

/** Gives each definition what it lacks from the one that it extends. */
export function resolveInheritance(declared: Definitions, report: Report): Definitions {
  const resolved = new Map<string, DefinitionDeclaration>();

  function resolve(child: DefinitionDeclaration, descendants: readonly string[]): DefinitionDeclaration {
    const known = resolved.get(child.name);
    if (known) return known;
    const line = [...descendants, child.name];
    const parent = parentOf(child, line);
    const complete = parent ? overlay(resolve(parent, line), child) : child;
    resolved.set(child.name, complete);
    return complete;
  }

  function parentOf({ parent }: DefinitionDeclaration, line: readonly string[]): DefinitionDeclaration | undefined {
    if (parent === undefined) return undefined;
    const { value: name, at } = parent;
    if (line.includes(name)) {
      const circle = [...line.slice(line.indexOf(name)), name].join(" → ");
      report(problems.error("circular-definition", at, `These definitions extend one another: ${circle}.`));
      return undefined;
    }
    if (!declared.has(name)) {
      const message = `There is no definition "${name}" to extend.${didYouMean(name, declared.keys())}`;
      report(problems.error("unknown-definition", at, message));
    }
    return declared.get(name);
  }

  for (const definition of declared.values()) resolve(definition, []);
  return resolved;
}

/** A definition with all that `over` says, and the rest from `base`. */
export function overlay(base: DefinitionDeclaration, over: DefinitionDeclaration): DefinitionDeclaration {
  return {
    name: over.name,
    at: over.at,
    parent: over.parent ?? base.parent,
    path: over.path ?? base.path,
    role: over.role ?? base.role,
    controller: over.controller ?? base.controller,
    attributes: new Map([...base.attributes, ...over.attributes]),
  };
}
