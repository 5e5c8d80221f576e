import { buildModule } from "../config/config-builder.js";
import type { ModuleConfig } from "../config/module-config.js";
import { readModules } from "../config/read-modules.js";
import type { ServletDeclaration } from "../config/web-config.js";
import { ActionServlet } from "../controller/action-servlet.js";
import { type Diagnostic, DiagnosticError } from "../diagnostics/diagnostic.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import type { NamedServlet } from "../http/router.js";
import { configureServlet, HttpServlet, ServletConfig } from "../http/servlet.js";
import { PageServlet } from "../pages/page-servlet.js";
import { constructed } from "../values/construction.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { Environment } from "./environment.js";
import { reportingFailure } from "./start-component.js";

type ServletClass = new () => HttpServlet;

/** A servlet class with this static member waits for no request, so that mistakes in its configuration stop the start. */
export const STARTS_WITH_APPLICATION = Symbol("starts with the application");

/** A servlet of web.xml, from its declaration to its end. It starts with the application, or at its first request. */
export class DeclaredServlet implements NamedServlet {
  /** Those that it controls, if it is an ActionServlet. */
  modules: readonly ModuleConfig[] = [];
  #type: ServletClass | undefined;
  #instance: HttpServlet | undefined;
  #starting: Promise<HttpServlet> | undefined;
  readonly #problems: Diagnostic[] = [];

  constructor(
    readonly declaration: ServletDeclaration,
    private readonly environment: Environment,
  ) {}

  get name(): string {
    return this.declaration.name;
  }

  /** A missing class is a warning, since a servlet from a library is often not needed to try the rest. */
  async read(): Promise<void> {
    const { classes, webRoot, report } = this.environment;
    if (this.declaration.jspFile !== undefined) return;
    const remember = (diagnostic: Diagnostic) => {
      this.#problems.push(diagnostic);
      report(diagnostic);
    };
    this.#type = await classes.loadClass(this.declaration, remember, { base: HttpServlet, ifMissing: "warning" });
    if (!this.#isController()) return;
    const declarations = readModules(this.declaration, [webRoot, ...classes.classPath], report);
    this.modules = await Promise.all(declarations.map((module) => buildModule(module, classes, report)));
  }

  /** Where it stands in the order of start-up; undefined if it waits for a request. */
  rank(): number | undefined {
    const { loadOnStartup = -1 } = this.declaration;
    if (this.#type && loadOnStartup >= 0) return loadOnStartup;
    const isEager = this.#isController() || STARTS_WITH_APPLICATION in (this.#type ?? {});
    return isEager ? Number.MAX_SAFE_INTEGER : undefined;
  }

  async start(): Promise<void> {
    await reportingFailure(this.declaration, this.environment, () => this.#started());
  }

  async finishStarting(): Promise<void> {
    if (this.#instance instanceof ActionServlet) await this.#instance.loadClasses();
  }

  service(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    if (this.#instance) return this.#instance.service(request, response);
    return this.#started().then((servlet) => servlet.service(request, response));
  }

  #isController(): boolean {
    return this.#type === ActionServlet || this.#type?.prototype instanceof ActionServlet;
  }

  /** After a failure, the next request tries again. */
  #started(): Promise<HttpServlet> {
    this.#starting ??= this.#create().catch((error: unknown) => {
      this.#starting = undefined;
      throw error;
    });
    return this.#starting;
  }

  async #create(): Promise<HttpServlet> {
    const { jspFile } = this.declaration;
    const servlet =
      jspFile === undefined ? this.#type && (await constructed(new this.#type())) : new PageServlet(jspFile);
    if (!servlet) throw new DiagnosticError(this.#problems);
    if (servlet instanceof ActionServlet) servlet.assignModules(this.modules, this.declaration.patterns.at(-1) ?? null);
    this.#instance = await startServlet(servlet, this.declaration, this.environment);
    return servlet;
  }
}

export async function startServlet(
  servlet: HttpServlet,
  declaration: Pick<ServletDeclaration, "name" | "parameters">,
  { context, onClose }: Environment,
): Promise<HttpServlet> {
  const config = new ServletConfig(declaration, context);
  configureServlet(servlet, config);
  await servlet.init(config);
  onClose(() => servlet.destroy());
  return servlet;
}
