import type { Environment } from "../app/environment.js";
import type { ActionMapping } from "../config/action-mapping.js";
import type { ModuleConfig } from "../config/module-config.js";
import { type Diagnostic, DiagnosticError } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { constructed } from "../values/construction.js";
import { ServletException } from "../values/exceptions.js";
import { andThen, type MaybeAsync } from "../values/maybe-async.js";
import { Action } from "./action.js";
import type { ActionServlet } from "./action-servlet.js";
import { ExceptionHandler } from "./exception-handler.js";
import { InvalidPathException } from "./exceptions.js";
import { problems } from "./problems.js";

export type AnyAction = Action<unknown>;

/** Makes the actions of one module. A class that is missing is a warning at start-up, and fails its own requests. */
export class ActionClasses {
  readonly #types = new Map<string, new () => AnyAction>();
  readonly #shared = new Map<string, MaybeAsync<AnyAction>>();

  constructor(
    private readonly servlet: ActionServlet,
    private readonly environment: Environment,
  ) {}

  async loadAll(module: ModuleConfig): Promise<void> {
    const { classes, report } = this.environment;
    const mappings = module.findActionConfigs();
    const fixed = mappings.filter((mapping) => mapping.getType()?.includes("{") === false);
    await Promise.all(fixed.map(async (mapping) => this.#checkPrepare(mapping, await this.#load(mapping, report))));
    for (const config of [module, ...mappings].flatMap((owner) => owner.findExceptionConfigs())) {
      const handler = { className: config.getHandler(), at: config.positionOf("handler") };
      await classes.loadClass(handler, report, { base: ExceptionHandler, ifMissing: "warning" });
    }
  }

  actionFor(mapping: ActionMapping): MaybeAsync<AnyAction> {
    if (!this.environment.settings.shareActions) return this.#create(mapping);
    const name = mapping.getType() ?? "";
    const shared = this.#shared.get(name);
    if (shared) return shared;
    return andThen(this.#create(mapping), (action) => {
      this.#shared.set(name, this.#shared.get(name) ?? action);
      return this.actionFor(mapping);
    });
  }

  #create(mapping: ActionMapping): MaybeAsync<AnyAction> {
    const type = this.#types.get(mapping.getType() ?? "") ?? this.#loadForRequest(mapping);
    const created = andThen(type, (ActionClass) => constructed(new ActionClass()));
    return andThen(created, (action) => andThen(action.setServlet(this.servlet), () => action));
  }

  async #loadForRequest(mapping: ActionMapping): Promise<new () => AnyAction> {
    if (mapping.getType() === null) {
      throw new ServletException(`The mapping "${mapping.getPath()}" has no type, forward or include.`);
    }
    const diagnostics: Diagnostic[] = [];
    const type = await this.#load(mapping, (diagnostic) => diagnostics.push(diagnostic));
    if (type) return type;
    const visitorChoseIt = mapping.declaration?.attributes.get("type")?.value !== mapping.getType();
    const isAbsent = diagnostics.every(({ code }) => code === "missing-class" || code === "wrong-class");
    throw visitorChoseIt && isAbsent ? new InvalidPathException(mapping.getPath()) : new DiagnosticError(diagnostics);
  }

  async #load(mapping: ActionMapping, report: Environment["report"]): Promise<(new () => AnyAction) | undefined> {
    const reference = { className: mapping.getType() ?? "", at: mapping.positionOf("type") };
    const expectation = { base: Action, ifMissing: "warning" } as const;
    const type = await this.environment.classes.loadClass<AnyAction>(reference, report, expectation);
    if (type) this.#types.set(reference.className, type);
    return type;
  }

  #checkPrepare(mapping: ActionMapping, type: (new () => AnyAction) | undefined): void {
    const method = mapping.getProperty("prepare");
    if (!type || method === null || typeof type.prototype[method] === "function") return;
    const message = `${type.name} has no method "${method}".${didYouMean(method, Object.getOwnPropertyNames(type.prototype))}`;
    this.environment.report(problems.error("missing-prepare-method", mapping.positionOf("prepare"), message));
  }
}
