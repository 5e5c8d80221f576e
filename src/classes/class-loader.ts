import { join, relative, sep } from "node:path";
import type { AnyClass } from "../beans/declarations.js";
import type { ClassReference } from "../config/web-config.js";
import { DiagnosticError, type Report, type Severity } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { WebRoot } from "../http/web-root.js";
import { nameClass } from "../values/class-names.js";
import { asError } from "../values/exceptions.js";
import type { Resource } from "../values/resource.js";
import type { Exports } from "./application-module.js";
import { type EntryPoints, ModuleGraph } from "./module-graph.js";
import { problems } from "./problems.js";

/** The classes and modules that come with Kingpost. */
export interface BuiltIns {
  readonly entryPoints: EntryPoints;
  /** The tables of stock classes that could hold this name. */
  stockClassesNear(name: string): AsyncIterable<Exports>;
}

export interface Expectation<T> {
  /** A class that the named one must be, or extend. */
  readonly base?: AnyClass<T>;
  /** How bad it is if the class does not exist. */
  readonly ifMissing?: Severity;
}

const CLASS_PATH = ["src", "webapp/WEB-INF/classes", "webapp/WEB-INF/src"];
const EXTENSIONS = [".ts", ".js"];
const CLASS_NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*(\.[\p{ID_Start}_$][\p{ID_Continue}$]*)*$/u;

/** Finds an application's classes and bundles by their Java names. */
export class ClassLoader {
  readonly modules: ModuleGraph;
  readonly classPath: readonly WebRoot[];
  readonly #loaded = new Map<string, unknown>();
  readonly #declared = new Map<string, AnyClass>();
  #available: string[] | undefined;

  constructor(
    root: string,
    private readonly builtIns: BuiltIns,
  ) {
    this.classPath = CLASS_PATH.map((folder) => new WebRoot(join(root, folder), root));
    this.modules = new ModuleGraph(root, builtIns.entryPoints, (file, type) => this.#nameClass(file, type));
  }

  /**
   * The class, or other export, of a name such as `demo.LoginAction` or `demo.Outer$Inner`; undefined if there is none.
   * Throws a `DiagnosticError` if its source is broken.
   */
  async load(name: string): Promise<unknown> {
    if (this.#loaded.has(name)) return this.#loaded.get(name);
    const value = (await this.#loadOwn(name)) ?? (await this.#loadStock(name));
    if (value !== undefined) this.#loaded.set(name, value);
    return value;
  }

  /** What `load` has already found under this name. */
  loaded(name: string): unknown {
    return this.#loaded.get(name);
  }

  /** The application's own classes whose modules have run so far. */
  declared(): Iterable<AnyClass> {
    return this.#declared.values();
  }

  /** Loads a class that configuration names, or reports why that cannot be done. */
  async loadClass<T = object>(
    { className, at }: ClassReference,
    report: Report,
    { base, ifMissing = "error" }: Expectation<T> = {},
  ): Promise<(new () => T) | undefined> {
    let type: unknown;
    try {
      type = await this.load(className);
    } catch (thrown) {
      const error = asError(thrown);
      const failure = `Loading "${className}" failed: ${error.message}`;
      if (error instanceof DiagnosticError) error.diagnostics.forEach(report);
      else report(problems[ifMissing]("failing-module", this.modules.originOf(error) ?? at, failure));
      return undefined;
    }
    if (type === undefined) {
      report(problems[ifMissing]("missing-class", at, await this.#explainMissing(className)));
    } else if (typeof type !== "function" || (base && type !== base && !(type.prototype instanceof base))) {
      const wanted = base ? `a class that extends ${base.name}` : "a class";
      report(problems[ifMissing]("wrong-class", at, `"${className}" must be ${wanted}.`));
    } else {
      return type as new () => T;
    }
    return undefined;
  }

  /** The source file of one of the application's own classes. */
  fileOf(name: string): string | undefined {
    if (!CLASS_NAME.test(name)) return undefined;
    const path = name.replace(/(?<=[^.])\$.*/, "").replaceAll(".", "/");
    for (const folder of this.classPath) {
      const extension = EXTENSIONS.find((candidate) => folder.isFile(path + candidate));
      if (extension) return folder.locate(path + extension);
    }
    return undefined;
  }

  /** The full names of all the application's own classes, going by their files. */
  names(): readonly string[] {
    this.#available ??= this.classPath
      .flatMap((folder) => folder.files())
      .filter((path) => /(?<!\.d|\.test)\.[jt]s$/.test(path))
      .map((path) => path.slice(1, path.lastIndexOf(".")).replaceAll("/", "."));
    return this.#available;
  }

  /** A file on the class path, such as `demo/Messages.properties`. */
  readonly findResource = (path: string): Resource | undefined => {
    return this.classPath.find((folder) => folder.isFile(path))?.read(path);
  };

  async #loadOwn(name: string): Promise<unknown> {
    const file = this.fileOf(name);
    if (file === undefined) return undefined;
    const exports = (await this.modules.prepare(file)).evaluate();
    const simpleName = name.slice(name.lastIndexOf(".") + 1);
    const nesting = simpleName.split("$");
    const member = nesting.reduce<unknown>((outer, inner) => (outer as Exports | undefined)?.[inner], exports);
    return exports[simpleName] ?? member ?? exports[nesting.at(-1) ?? ""];
  }

  async #loadStock(name: string): Promise<unknown> {
    for await (const stock of this.builtIns.stockClassesNear(name)) {
      if (Object.hasOwn(stock, name)) return stock[name];
    }
    return undefined;
  }

  async #explainMissing(name: string): Promise<string> {
    if (this.fileOf(name)) return `The file of "${name}" has no export named "${name.split(".").at(-1)}".`;
    const java = `${name.replaceAll(".", "/")}.java`;
    if (this.findResource(java)) return `The class "${name}" is still Java. Translate it with "kingpost migrate".`;
    const known = [...this.names()];
    for await (const stock of this.builtIns.stockClassesNear(name)) known.push(...Object.keys(stock));
    return `There is no class "${name}".${didYouMean(name, known)}`;
  }

  #nameClass(file: string, type: AnyClass): void {
    const paths = this.classPath.map(({ folder }) => relative(folder, file));
    const path = paths.find((candidate) => !candidate.startsWith(".."));
    if (path === undefined) return;
    const parts = path.replace(/\.\w+$/, "").split(sep);
    const name = parts.join(".") + (type.name === parts.at(-1) ? "" : `$${type.name}`);
    nameClass(type, name);
    this.#declared.set(name, type);
  }
}
