import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { Declaration, Declarations, ModuleDeclaration } from "./declaration.js";
import { problems } from "./problems.js";

const NOT_INHERITED = new Set(["extends", "actionId", "id"]);

/** Gives each declaration what it lacks from the one that it extends. */
export function resolveInheritance(module: ModuleDeclaration, report: Report): void {
  const resolver = new Resolver(report);
  for (const table of [module.formBeans, module.forwards, module.exceptions]) resolver.resolveAll(table);
  for (const { forwards, exceptions } of module.actions.values()) {
    resolver.resolveAll(forwards, module.forwards);
    resolver.resolveAll(exceptions, module.exceptions);
  }
  resolver.resolveAll(module.actions);
}

class Resolver {
  readonly #states = new Map<Declaration, "resolving" | "resolved">();

  constructor(private readonly report: Report) {}

  /** A local declaration looks for its parent among the local ones, then among the global ones. */
  resolveAll(table: Declarations, globals: Declarations = new Map()): void {
    for (const declaration of table.values()) this.#resolve(declaration, table, globals);
  }

  #resolve(child: Declaration, table: Declarations, globals: Declarations): void {
    const reference = child.attributes.get("extends");
    if (!reference || this.#states.has(child)) return;
    this.#states.set(child, "resolving");
    const { value: name, at } = reference;
    const local = table.get(name) ?? [...table.values()].find((one) => one.attributes.get("actionId")?.value === name);
    const parent = (local === child ? undefined : local) ?? globals.get(name) ?? local;
    if (!parent) {
      const hint = didYouMean(name, [...table.keys(), ...globals.keys()]);
      this.report(
        problems.error("unknown-reference", at, `There is no <${child.element.name}> "${name}" to extend.${hint}`),
      );
    } else if (this.#states.get(parent) === "resolving") {
      this.report(
        problems.error("circular-extends", at, `Extending "${name}" leads back to this <${child.element.name}>.`),
      );
    } else {
      this.#resolve(parent, table, globals);
      inherit(child, parent);
    }
    this.#states.set(child, "resolved");
  }
}

function inherit(child: Declaration, parent: Declaration): void {
  for (const [name, written] of parent.attributes) {
    if (!child.attributes.has(name) && !NOT_INHERITED.has(name)) child.attributes.set(name, written);
  }
  fillGaps(child.beanProperties, parent.beanProperties);
  fillGaps(child.keyedProperties, parent.keyedProperties);
  fillGaps(child.forwards, parent.forwards);
  fillGaps(child.exceptions, parent.exceptions);
  for (const [name, property] of parent.formProperties) {
    const own = child.formProperties.get(name);
    if (own) inherit(own, property);
    else child.formProperties.set(name, property);
  }
}

function fillGaps<T>(child: Map<string, T>, parent: ReadonlyMap<string, T>): void {
  for (const [name, value] of parent) if (!child.has(name)) child.set(name, value);
}
