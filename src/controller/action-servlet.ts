import { environmentOf } from "../app/environment.js";
import { startComponent } from "../app/start-component.js";
import type { ModuleConfig } from "../config/module-config.js";
import { DEFAULT_CONFIG } from "../config/read-modules.js";
import { setProperties } from "../config/set-properties.js";
import { exchangeOf } from "../http/exchange.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import { HttpServlet, type ServletConfig } from "../http/servlet.js";
import { IllegalStateException } from "../values/exceptions.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { ActionClasses } from "./action-classes.js";
import { openBundle } from "./bundles.js";
import { prepareForms } from "./forms.js";
import { Globals } from "./globals.js";
import { moduleNamed, selectModule } from "./modules.js";
import type { PlugIn } from "./plug-in.js";
import { RequestProcessor } from "./request-processor.js";

interface RunningModule {
  readonly config: ModuleConfig;
  readonly processor: RequestProcessor;
  readonly actions: ActionClasses;
}

/** The controller: starts the modules, and gives each request to the processor of its module. */
export class ActionServlet extends HttpServlet {
  #configs: readonly ModuleConfig[] = [];
  #pattern: string | null = null;
  #starting: Promise<void> | undefined;
  /** By prefix. */
  readonly #modules = new Map<string, RunningModule>();

  /** @internal */
  assignModules(configs: readonly ModuleConfig[], pattern: string | null): void {
    this.#configs = configs;
    this.#pattern = pattern;
  }

  override init(_config?: ServletConfig): Promise<void> {
    this.#starting ??= this.#startModules();
    return this.#starting;
  }

  /** @internal Comes after all else has started, because the static fields of actions and forms may rely on that. */
  async loadClasses(): Promise<void> {
    await ActionServlet.prototype.init.call(this);
    const environment = environmentOf(this.getServletContext());
    for (const { config, actions } of this.#modules.values()) {
      await prepareForms(config, this, environment);
      await actions.loadAll(config);
    }
  }

  protected override doGet(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    return this.process(request, response);
  }

  protected override doPost(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    return this.process(request, response);
  }

  protected process(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    const { config, processor } = this.#moduleOf(exchangeOf(request).dispatch.target.servletPath);
    selectModule(request, config);
    return processor.process(request, response);
  }

  /** The module of the longest prefix that is a whole folder of the path. */
  #moduleOf(path: string): RunningModule {
    const folder = path.slice(0, Math.max(0, path.lastIndexOf("/")));
    const module = this.#modules.get(folder);
    if (module) return module;
    if (folder === "") throw new IllegalStateException("The controller has not started.");
    return this.#moduleOf(folder);
  }

  async #startModules(): Promise<void> {
    const context = this.getServletContext();
    const prefixes = this.#configs.map((config) => config.getPrefix()).filter(Boolean);
    context.setAttribute(Globals.ACTION_SERVLET_KEY, this);
    context.setAttribute(Globals.SERVLET_KEY, this.#pattern);
    context.setAttribute(Globals.MODULE_PREFIXES_KEY, prefixes);
    for (const config of this.#configs) context.setAttribute(Globals.MODULE_KEY + config.getPrefix(), config);
    await this.initOther();
    for (const config of this.#configs) {
      const parameter = this.getInitParameter(`config${config.getPrefix()}`);
      await this.initModuleConfig(config.getPrefix(), parameter ?? DEFAULT_CONFIG);
      await this.initModuleMessageResources(config);
      await this.initModulePlugIns(config);
      await this.#startProcessor(config);
      config.freeze();
    }
  }

  /** Does nothing: it is the place for what a subclass needs before the modules start. */
  protected initOther(): MaybeAsync<void> {}

  /** The files have been read already, so a subclass can add to the module but not choose other ones. */
  protected initModuleConfig(prefix: string, _paths: string): MaybeAsync<ModuleConfig | null> {
    return moduleNamed(this.getServletContext(), prefix);
  }

  protected async initModuleMessageResources(module: ModuleConfig): Promise<void> {
    const context = this.getServletContext();
    for (const bundle of module.findMessageResourcesConfigs()) {
      context.setAttribute(bundle.getKey() + module.getPrefix(), await openBundle(bundle, environmentOf(context)));
    }
  }

  protected async initModulePlugIns(module: ModuleConfig): Promise<void> {
    const environment = environmentOf(this.getServletContext());
    const plugIns: PlugIn[] = [];
    environment.context.setAttribute(Globals.PLUG_INS_KEY + module.getPrefix(), plugIns);
    for (const config of module.findPlugInConfigs()) {
      const reference = { className: config.getClassName(), at: config.positionOf("className") };
      await startComponent<PlugIn>(reference, environment, async (plugIn) => {
        plugIns.push(plugIn);
        await setProperties(plugIn, config.declaration?.beanProperties ?? new Map(), environment.report, "warning");
        await plugIn.init(this, module);
      });
    }
  }

  async #startProcessor(config: ModuleConfig): Promise<void> {
    const environment = environmentOf(this.getServletContext());
    const controller = config.getControllerConfig();
    const reference = { className: controller.getProcessorClass(), at: controller.positionOf("processorClass") };
    const start = (processor: RequestProcessor) => {
      this.#modules.set(config.getPrefix(), { config, processor, actions: processor.attach(this, config) });
      environment.context.setAttribute(Globals.REQUEST_PROCESSOR_KEY + config.getPrefix(), processor);
      return processor.init(this, config);
    };
    // With a stand-in for a broken class, the module's other problems are still found.
    if (!(await startComponent(reference, environment, start, RequestProcessor))) await start(new RequestProcessor());
  }
}
