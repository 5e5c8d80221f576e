import type { Environment } from "../app/environment.js";
import { type Diagnostic, DiagnosticError, formatDiagnostic } from "../diagnostics/diagnostic.js";
import { type Compilation, compile } from "./compile.js";
import type { TagFile } from "./custom/tag-file.js";
import { Libraries } from "./libraries/libraries.js";
import type { PageOptions } from "./read/page-options.js";
import type { Render } from "./runtime/render.js";
import type { TagUse } from "./tags/tag.js";

export interface LoadedPage {
  readonly options: PageOptions;
  readonly render: Render;
}

export interface Inspection {
  readonly page: Compilation;
  /** All that the page leads to, also through other tag files. */
  readonly tagFiles: ReadonlyMap<TagFile, Compilation>;
  /** Those of the page and its tag files, each once. */
  readonly diagnostics: readonly Diagnostic[];
}

const loaders = new WeakMap<Environment, PageLoader>();

/** Compiles an application's pages, and the tag files that they use, as they are needed. */
export class PageLoader {
  readonly #libraries: Libraries;
  readonly #tagFiles = new Map<TagFile, Promise<Compilation | undefined>>();
  readonly #logged = new Set<string>();
  readonly #forgetTasks: (() => void)[] = [];

  static of(environment: Environment): PageLoader {
    const loader = loaders.get(environment) ?? new PageLoader(environment);
    loaders.set(environment, loader);
    return loader;
  }

  /** Has every page, tag file and TLD read again when it is next needed. */
  static forget(environment: Environment): void {
    for (const task of PageLoader.of(environment).#forgetTasks) task();
    loaders.delete(environment);
  }

  private constructor(private readonly environment: Environment) {
    this.#libraries = new Libraries(environment);
  }

  /** Undefined if there is no such page. Throws a `DiagnosticError` with all the problems of one that is broken. */
  async load(path: string): Promise<LoadedPage | undefined> {
    const inspection = await this.inspect(path);
    if (!inspection) return undefined;
    const { page, tagFiles, diagnostics } = inspection;
    if (!page.link || diagnostics.some(({ severity }) => severity === "error")) throw new DiagnosticError(diagnostics);
    for (const warning of diagnostics) this.#logOnce(warning);
    for (const [tagFile, { link }] of tagFiles) tagFile.render ??= link?.();
    return { options: page.options, render: page.link() };
  }

  onForget(task: () => void): void {
    this.#forgetTasks.push(task);
  }

  /** Compiles a page without running any of it. */
  async inspect(path: string): Promise<Inspection | undefined> {
    const page = await compile(path, this.environment, this.#libraries);
    if (!page) return undefined;
    const tagFiles = new Map<TagFile, Compilation>();
    await this.#addTagFiles(page.uses, tagFiles);
    const all = [page, ...tagFiles.values()].flatMap(({ diagnostics }) => diagnostics);
    return { page, tagFiles, diagnostics: inOrder(all) };
  }

  async #addTagFiles(uses: readonly TagUse[], found: Map<TagFile, Compilation>): Promise<void> {
    for (const { tag } of uses) {
      const tagFile = this.#libraries.tagFiles.defining(tag);
      if (!tagFile || found.has(tagFile)) continue;
      const compiling = this.#tagFiles.get(tagFile) ?? compile(tagFile.path, this.environment, this.#libraries);
      this.#tagFiles.set(tagFile, compiling);
      const compilation = await compiling;
      if (!compilation) continue;
      found.set(tagFile, compilation);
      await this.#addTagFiles(compilation.uses, found);
    }
  }

  /** A warning about a shared fragment would otherwise come with every page. */
  #logOnce(warning: Diagnostic): void {
    const text = formatDiagnostic(warning);
    if (!this.#logged.has(text)) this.environment.report(warning);
    this.#logged.add(text);
  }
}

/** A fragment that is included twice has its problems twice. */
function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((diagnostic) => [formatDiagnostic(diagnostic), diagnostic]));
  return [...distinct.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column);
}
