import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";
import type { AnyClass } from "../beans/declarations.js";
import { type Diagnostic, DiagnosticError } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { type Position, SourceFile } from "../diagnostics/source-file.js";
import { WebRoot } from "../http/web-root.js";
import { decodeFile } from "../text/charsets.js";
import { ApplicationModule, type Exports, type Link } from "./application-module.js";
import { compileModule, type Dependency } from "./compile-module.js";
import { problems } from "./problems.js";

/** Kingpost's entry points by specifier. An application always gets the Kingpost that runs it. */
export type EntryPoints = ReadonlyMap<string, () => Promise<Exports>>;

interface Node {
  readonly imports: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

const STACK_FRAME = /(?<=\(|at (?:async )?)([^()\n]+?):(\d+):(\d+)/g;

/** The modules of one application: compiled ahead with all that they import, so that evaluation can be synchronous. */
export class ModuleGraph {
  readonly #nodes = new Map<string, Promise<Node>>();
  readonly #modules = new Map<string, ApplicationModule>();
  /** Files that compile, as does everything they lead to. */
  readonly #sound = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly entryPoints: EntryPoints,
    private readonly onClass: (file: string, type: AnyClass) => void,
  ) {}

  /** Throws a `DiagnosticError` with the problems of the file and of all that it imports. */
  async prepare(file: string): Promise<ApplicationModule> {
    const reached = new Set<string>();
    const diagnostics: Diagnostic[] = [];
    const visit = async (next: string): Promise<void> => {
      if (reached.has(next) || this.#sound.has(next)) return;
      reached.add(next);
      const node = await this.#nodeOf(next);
      diagnostics.push(...node.diagnostics);
      await Promise.all(node.imports.map(visit));
    };
    await visit(file);
    const module = this.#modules.get(file);
    if (!module || diagnostics.length > 0) throw new DiagnosticError(diagnostics);
    for (const sound of reached) this.#sound.add(sound);
    return module;
  }

  /** The exports of a module, named as an import in the file `from` would name it. Undefined if there is none. */
  async import(specifier: string, from: string): Promise<Exports | undefined> {
    if (!specifier.startsWith(".")) return (await this.#linkToPackage(specifier, from))?.() as Exports | undefined;
    const file = findModuleFile(resolve(dirname(from), specifier));
    return file === undefined ? undefined : (await this.prepare(file)).evaluate();
  }

  /** The files that have been read so far. */
  files(): string[] {
    return [...this.#nodes.keys()];
  }

  mapStack(stack: string): string {
    return stack.replace(STACK_FRAME, (frame, file: string, line: string, column: string) => {
      const at = this.#modules.get(file)?.sourcePositionOf(Number(line), Number(column));
      return at ? `${file}:${at.line}:${at.column}` : frame;
    });
  }

  /** The innermost place in the application's own source that an error passed through. */
  originOf(error: Error): Position | undefined {
    for (const [, file = "", line, column] of this.mapStack(error.stack ?? "").matchAll(STACK_FRAME)) {
      if (this.#modules.has(file)) return { source: this.#read(file), line: Number(line), column: Number(column) };
    }
    return undefined;
  }

  #nodeOf(file: string): Promise<Node> {
    let node = this.#nodes.get(file);
    if (!node) {
      node = this.#compile(file).catch((error: unknown) => {
        if (!(error instanceof DiagnosticError)) throw error;
        return { imports: [], diagnostics: error.diagnostics };
      });
      this.#nodes.set(file, node);
    }
    return node;
  }

  async #compile(file: string): Promise<Node> {
    const compiled = await compileModule(this.#read(file), file);
    const module = new ApplicationModule(file, compiled, (type) => this.onClass(file, type));
    const imports: string[] = [];
    const diagnostics: Diagnostic[] = [];
    for (const [specifier, dependency] of compiled.dependencies) {
      const target = specifier.startsWith(".") ? findModuleFile(resolve(dirname(file), specifier)) : undefined;
      const link = target ? this.#linkToFile(target, dependency) : await this.#linkToPackage(specifier, file);
      if (target) imports.push(target);
      if (link) module.links.set(specifier, link);
      else if (dependency.required) diagnostics.push(this.#missing(specifier, file, dependency.at));
    }
    this.#modules.set(file, module);
    return { imports, diagnostics };
  }

  #linkToFile(file: string, { deferrable }: Dependency): Link {
    return () => (deferrable ? this.#modules.get(file)?.deferred() : this.#modules.get(file)?.evaluate());
  }

  async #linkToPackage(specifier: string, from: string): Promise<Link | undefined> {
    const entryPoint = await this.entryPoints.get(specifier)?.();
    if (entryPoint) return () => entryPoint;
    const require = createRequire(from);
    try {
      require.resolve(specifier);
      return () => require(specifier);
    } catch {
      return undefined;
    }
  }

  #missing(specifier: string, from: string, at: Position): Diagnostic {
    const folder = specifier.slice(0, specifier.lastIndexOf("/"));
    const neighbours = new WebRoot(resolve(dirname(from), folder)).list("/");
    const advice = specifier.startsWith(".")
      ? didYouMean(
          specifier,
          neighbours.map((path) => folder + path.replace(/\.ts$/, ".js")),
        )
      : didYouMean(specifier, this.entryPoints.keys()) || " Is it installed?";
    return problems.error("missing-module", at, `There is no module "${specifier}".${advice}`);
  }

  #read(file: string): SourceFile {
    return new SourceFile(relative(this.root, file).replaceAll(sep, "/"), decodeFile(readFileSync(file)));
  }
}

/** An import may spell `Line.ts` as `Line.js` or as `Line`. */
export function findModuleFile(path: string): string | undefined {
  const candidates = [path.replace(/\.(m?)js$/, ".$1ts"), path, `${path}.ts`, `${path}.js`, `${path}/index.ts`];
  return candidates.find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
}
