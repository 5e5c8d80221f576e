import { readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import type { Class, Node, Statement } from "@babel/types";
import { BUILT_INS } from "../../app/built-ins.js";
import type { AnyClass } from "../../beans/declarations.js";
import type { ClassLoader } from "../../classes/class-loader.js";
import { findModuleFile } from "../../classes/module-graph.js";
import { type Outline, outlineOf } from "../../classes/outline.js";
import { SourceFile } from "../../diagnostics/source-file.js";
import { decodeFile } from "../../text/charsets.js";

export interface SourceModule extends Outline {
  readonly file: string;
  readonly source: SourceFile;
}

export interface SourceClass {
  readonly module: SourceModule;
  readonly node: Class;
}

/** A class and its ancestors, as far as the source tells. */
export interface Lineage {
  /** The application's own, nearest first. */
  readonly own: readonly SourceClass[];
  /** The one of Kingpost's that they extend. Null if they extend nothing, undefined if that cannot be told. */
  readonly stock: AnyClass | null | undefined;
}

const UNKNOWN: Lineage = { own: [], stock: undefined };

/** Undefined if it cannot be told. */
export function isKindOf({ stock }: Lineage, base: AnyClass<unknown>): boolean | undefined {
  return stock === undefined ? undefined : stock === base || stock?.prototype instanceof base;
}

/** The syntax trees of an application's TypeScript. */
export class SourceIndex {
  readonly #modules = new Map<string, SourceModule | undefined>();

  constructor(
    private readonly root: string,
    private readonly classes: ClassLoader,
  ) {}

  /** All that can be parsed. */
  modules(): SourceModule[] {
    const files = new Set(this.classes.names().flatMap((name) => this.classes.fileOf(name) ?? []));
    return [...files].flatMap((file) => this.#moduleAt(file) ?? []);
  }

  async lineageOf(className: string): Promise<Lineage> {
    const file = this.classes.fileOf(className);
    if (file === undefined) return stockLineage(await this.classes.load(className));
    const module = this.#moduleAt(file);
    return module ? this.lineageIn(module, className.split(/[.$]/).at(-1) ?? "") : UNKNOWN;
  }

  /** Of the class that a name stands for in a module. */
  async lineageIn(module: SourceModule, name: string, below: readonly SourceClass[] = []): Promise<Lineage> {
    const node = module.classes.find(({ id }) => id?.name === name);
    if (!node) return this.#importedLineage(module, name, below);
    if (below.some((each) => each.node === node)) return UNKNOWN;
    const own = [...below, { module, node }];
    if (!node.superClass) return { own, stock: null };
    return node.superClass.type === "Identifier"
      ? this.lineageIn(module, node.superClass.name, own)
      : { ...UNKNOWN, own };
  }

  mayExport(file: string, name: string): boolean {
    const module = this.#moduleAt(file);
    const isCommonJs = file.endsWith(".js") && module?.source.text.includes("exports");
    return !module || isCommonJs || module.program.body.some((statement) => mayExport(statement, name));
  }

  async #importedLineage(module: SourceModule, name: string, own: readonly SourceClass[]): Promise<Lineage> {
    const { specifier = "", exported = "" } = module.importedNames.get(name) ?? {};
    if (!specifier.startsWith(".")) {
      const entryPoint = await BUILT_INS.entryPoints.get(specifier)?.();
      return { ...stockLineage(entryPoint?.[exported]), own };
    }
    const file = findModuleFile(resolve(dirname(module.file), specifier));
    const origin = file === undefined ? undefined : this.#moduleAt(file);
    const declaresIt = origin?.classes.some(({ id }) => id?.name === exported);
    return origin && declaresIt ? this.lineageIn(origin, exported, own) : { ...UNKNOWN, own };
  }

  #moduleAt(file: string): SourceModule | undefined {
    if (!this.#modules.has(file)) this.#modules.set(file, this.#parse(file));
    return this.#modules.get(file);
  }

  #parse(file: string): SourceModule | undefined {
    const source = new SourceFile(relative(this.root, file).replaceAll(sep, "/"), decodeFile(readFileSync(file)));
    try {
      return { ...outlineOf(source), file, source };
    } catch {
      // The class loader reports syntax errors, with better messages.
      return undefined;
    }
  }
}

function stockLineage(type: unknown): Lineage {
  return typeof type === "function" ? { own: [], stock: type as AnyClass } : UNKNOWN;
}

function mayExport(statement: Statement, name: string): boolean {
  if (statement.type === "ExportAllDeclaration") return true;
  if (statement.type !== "ExportNamedDeclaration") return false;
  const { declaration, specifiers } = statement;
  const isName = (id: Node | null | undefined) => id?.type !== "Identifier" || id.name === name;
  if (declaration?.type === "VariableDeclaration") return declaration.declarations.some(({ id }) => isName(id));
  if (declaration) return "id" in declaration && isName(declaration.id);
  return specifiers.some(({ exported }) => isName(exported));
}
