import { BUILT_INS } from "../../app/built-ins.js";
import { ClassLoader, type Expectation } from "../../classes/class-loader.js";
import { problems } from "../../classes/problems.js";
import type { ClassReference } from "../../config/web-config.js";
import { DiagnosticError, type Report } from "../../diagnostics/diagnostic.js";
import type { WebRoot } from "../../http/web-root.js";
import type { Layout } from "./layout.js";
import { isKindOf, SourceIndex } from "./source-index.js";

/**
 * Lets the server's own readers work on an application without running it. Stock classes load as usual.
 * One of the application's is compiled and looked at, and then given as absent, with nothing reported if it is sound.
 */
export class InertClassLoader extends ClassLoader {
  declare classPath: readonly WebRoot[];
  readonly sources: SourceIndex;
  /** The classes that exist only as Java source or byte code. */
  readonly javaClasses: ReadonlySet<string>;
  /** Whether the application has yet to be migrated, so that its scriptlets are Java and a jar may hold any class. */
  readonly isJava: boolean;
  readonly #isJavaProject: boolean;

  constructor({ root, webRoot, javaFolders }: Layout) {
    super(root, BUILT_INS);
    this.#isJavaProject = javaFolders.length > 0;
    if (this.#isJavaProject) this.classPath = [...javaFolders, ...this.classPath];
    this.sources = new SourceIndex(root, this);
    this.javaClasses = new Set(javaNamesIn(this.classPath).filter((name) => this.fileOf(name) === undefined));
    const hasOnlyJars = this.names().length === 0 && webRoot.list("/WEB-INF/lib").some((path) => path.endsWith(".jar"));
    this.isJava = this.javaClasses.size > 0 || this.#isJavaProject || hasOnlyJars;
  }

  /** The scripts below a Java project's `src` are for the browser. */
  override names(): readonly string[] {
    return this.#isJavaProject ? [] : super.names();
  }

  override async load(name: string): Promise<unknown> {
    return this.fileOf(name) === undefined ? super.load(name) : undefined;
  }

  override async loadClass<T = object>(
    reference: ClassReference,
    report: Report,
    expectation: Expectation<T> = {},
  ): Promise<(new () => T) | undefined> {
    const file = this.fileOf(reference.className);
    if (file !== undefined) await this.#verify(file, reference, report, expectation);
    else if (!this.#mayBeJava(reference.className)) {
      return super.loadClass(reference, report, this.isJava ? { ...expectation, ifMissing: "warning" } : expectation);
    }
    return undefined;
  }

  #mayBeJava(name: string): boolean {
    if (this.javaClasses.has(name.replace(/\$.*/, ""))) return true;
    return this.isJava && this.javaClasses.size === 0 && !/^(org\.apache\.struts|kingpost)\./.test(name);
  }

  async #verify(file: string, { className, at }: ClassReference, report: Report, { base }: Expectation<unknown>) {
    try {
      await this.modules.prepare(file);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      return error.diagnostics.forEach(report);
    }
    const simpleName = className.slice(className.lastIndexOf(".") + 1);
    if (!simpleName.includes("$") && !this.sources.mayExport(file, simpleName)) {
      report(problems.error("missing-class", at, `The file of "${className}" has no export named "${simpleName}".`));
    } else if (base && isKindOf(await this.sources.lineageOf(className), base) === false) {
      report(problems.error("wrong-class", at, `"${className}" must be a class that extends ${base.name}.`));
    }
  }
}

/** One folder may hold another, as `src` does `src/main/java`. A file belongs to the first that has it. */
function javaNamesIn(folders: readonly WebRoot[]): string[] {
  const names = new Map<string, string>();
  for (const folder of folders.toReversed()) {
    for (const path of folder.files().filter((each) => /\.(java|class)$/.test(each))) {
      names.set(folder.locate(path), path.slice(1, path.lastIndexOf(".")).replaceAll("/", "."));
    }
  }
  return [...names.values()];
}
