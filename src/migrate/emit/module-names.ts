import { posix } from "node:path";
import { isReservedClassName, isReservedName } from "../analyse/reserved-names.js";
import { MultiMap } from "../model/multi-map.js";
import type { ClassSymbol, Unit, Variable } from "../model/symbols.js";
import { exportNameOf, isInCode, modulePathOf } from "./placement.js";

export type Use = "type" | "value";

export interface Import {
  /** A package, or the path of one of the application's modules with a leading slash. */
  readonly module: string;
  readonly exported: string;
  readonly local: string;
  readonly symbol?: ClassSymbol;
  use: Use;
}

/** The names in one module or page. The author's variables keep theirs, and what is imported gives way. */
export class ModuleNames {
  readonly #taken: Set<string>;
  readonly #imports = new Map<string, Import>();
  readonly #classes = new Map<ClassSymbol, string>();
  readonly #variables = new Map<Variable, string>();
  readonly #generated = new Map<string, string>();

  constructor(unit: Unit, ownClasses: readonly ClassSymbol[], alsoTaken: readonly string[] = []) {
    this.#taken = new Set([...unit.localNames, ...alsoTaken]);
    for (const symbol of ownClasses) this.#classes.set(symbol, this.#fresh(exportNameOf(symbol)));
  }

  get imports(): readonly Import[] {
    return Array.from(this.#imports.values());
  }

  /** An export of `kingpost/java`. */
  runtime(name: string, use: Use = "value"): string {
    return this.imported("kingpost/java", name, use);
  }

  imported(module: string, exported: string, use: Use, symbol?: ClassSymbol): string {
    const key = `${module} ${exported}`;
    const entry = this.#imports.get(key) ?? { module, exported, local: this.#fresh(exported), symbol, use };
    if (use === "value") entry.use = use;
    this.#imports.set(key, entry);
    return entry.local;
  }

  ofClass(symbol: ClassSymbol, use: Use): string {
    const own = this.#classes.get(symbol);
    if (own) return own;
    if (symbol.library?.module === "global") return symbol.library.exportName;
    if (symbol.library) return this.imported(symbol.library.module, symbol.library.exportName, use);
    if (isInCode(symbol)) return isReservedClassName(symbol.name) ? this.generated(symbol.name) : symbol.name;
    return this.imported(`/${modulePathOf(symbol)}.js`, exportNameOf(symbol), use, symbol);
  }

  ofVariable(variable: Variable): string {
    const { name, synthetic } = variable;
    return this.#variables.get(variable) ?? (synthetic || isReservedName(name) ? this.generated(name) : name);
  }

  rename(variable: Variable, name: string | undefined): void {
    if (name) this.#variables.set(variable, name);
    else this.#variables.delete(variable);
  }

  /** A name that no variable of the author's has. The same wish gives the same name. */
  generated(wish: string): string {
    const name = this.#generated.get(wish) ?? this.#fresh(wish);
    this.#generated.set(wish, name);
    return name;
  }

  #fresh(wish: string): string {
    let name = wish;
    while (this.#taken.has(name) || isReservedClassName(name)) name += "_";
    this.#taken.add(name);
    return name;
  }
}

/** `directory` is where the importing file is, counted from the source root. */
export function importStatements(imports: readonly Import[], directory: string): string[] {
  const groups = Array.from(MultiMap.grouping(imports, ({ module }) => specifierOf(module, directory)));
  const order = (specifier: string): string => (specifier.startsWith("kingpost") ? "" : "~") + specifier;
  groups.sort(([one], [other]) => (order(one) < order(other) ? -1 : 1));
  return groups.map(([specifier, entries]) => {
    const typesOnly = entries.every(({ use }) => use === "type");
    const names = entries
      .toSorted((one, other) => one.exported.localeCompare(other.exported, "en"))
      .map(({ exported, local, use }) => (use === "type" && !typesOnly ? "type " : "") + aliased(exported, local));
    return `import ${typesOnly ? "type " : ""}{ ${names.join(", ")} } from "${specifier}";`;
  });
}

export function aliased(name: string, alias: string): string {
  return name === alias ? name : `${name} as ${alias}`;
}

function specifierOf(module: string, directory: string): string {
  if (!module.startsWith("/")) return module;
  const path = posix.relative(posix.join("/out/src", directory), posix.join("/out/src", module));
  return path.startsWith(".") ? path : `./${path}`;
}
