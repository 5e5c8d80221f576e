import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import { IllegalStateException } from "../values/exceptions.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { ActionForward } from "./action-forward.js";
import type { ActionMapping } from "./action-mapping.js";
import type { ConfigBuilder } from "./config-builder.js";
import type { ControllerConfig, MessageResourcesConfig, PlugInConfig } from "./controller-config.js";
import type { Declaration, ModuleDeclaration } from "./declaration.js";
import type { ExceptionConfig } from "./exception-config.js";
import type { FormBeanConfig } from "./form-bean-config.js";
import { compileWildcard, type WildcardMatcher } from "./wildcard.js";

/** Answers a forward whose path is a name that it knows, such as that of a Tiles definition, and says whether it did. */
export type ViewResolver = (path: string, request: HttpRequest, response: HttpResponse) => MaybeAsync<boolean>;

/** One module's configuration. */
export class ModuleConfig {
  /** @internal */
  readonly declaration: ModuleDeclaration;
  /** @internal */
  viewResolver: ViewResolver | undefined;
  readonly #builder: ConfigBuilder;
  readonly #controller: ControllerConfig;
  readonly #formBeans: ReadonlyMap<string, FormBeanConfig>;
  readonly #forwards: Map<string, ActionForward>;
  readonly #exceptions: readonly ExceptionConfig[];
  readonly #messageResources: ReadonlyMap<string, MessageResourcesConfig>;
  readonly #plugIns: readonly PlugInConfig[];
  readonly #mappings: Map<string, ActionMapping>;
  readonly #mappingsById = new Map<string, ActionMapping>();
  /** The last declared comes first, because it wins. */
  readonly #wildcards: { readonly match: WildcardMatcher; readonly declaration: Declaration }[] = [];
  #unknown: ActionMapping | null = null;
  #isFrozen = false;

  /** @internal */
  constructor(declaration: ModuleDeclaration, builder: ConfigBuilder) {
    this.declaration = declaration;
    this.#builder = builder;
    this.#controller = builder.controller(declaration.controller);
    this.#formBeans = builder.formBeans(declaration.formBeans);
    this.#forwards = builder.forwards(declaration.forwards);
    this.#exceptions = builder.exceptions(declaration.exceptions);
    this.#messageResources = builder.messageResources(declaration.messageResources);
    this.#plugIns = builder.plugIns(declaration.plugIns);
    this.#mappings = builder.mappings(declaration.actions, this);
    for (const [path, action] of declaration.actions) {
      if (path.includes("*")) this.#wildcards.unshift({ match: compileWildcard(path), declaration: action });
    }
    for (const mapping of this.#mappings.values()) this.#index(mapping);
  }

  /** Empty for the default module. */
  getPrefix(): string {
    return this.declaration.prefix;
  }

  getControllerConfig(): ControllerConfig {
    return this.#controller;
  }

  /** The mapping of exactly this path, else one made from a wildcard that matches it. */
  findActionConfig(path: string): ActionMapping | null {
    const exact = this.#mappings.get(path);
    if (exact) return exact;
    for (const { match, declaration } of this.#wildcards) {
      const parts = match(path);
      if (parts) return this.#builder.wildcardMapping(declaration, this, parts);
    }
    return null;
  }

  findActionConfigId(actionId: string): ActionMapping | null {
    return this.#mappingsById.get(actionId) ?? null;
  }

  findActionConfigs(): ActionMapping[] {
    return [...this.#mappings.values()];
  }

  /** @internal The mapping for the paths that no other takes. */
  unknownMapping(): ActionMapping | null {
    return this.#unknown;
  }

  findForwardConfig(name: string): ActionForward | null {
    return this.#forwards.get(name) ?? null;
  }

  findForwardConfigs(): ActionForward[] {
    return [...this.#forwards.values()];
  }

  findFormBeanConfig(name: string): FormBeanConfig | null {
    return this.#formBeans.get(name) ?? null;
  }

  findFormBeanConfigs(): FormBeanConfig[] {
    return [...this.#formBeans.values()];
  }

  findExceptionConfigs(): ExceptionConfig[] {
    return [...this.#exceptions];
  }

  findMessageResourcesConfig(key: string): MessageResourcesConfig | null {
    return this.#messageResources.get(key) ?? null;
  }

  findMessageResourcesConfigs(): MessageResourcesConfig[] {
    return [...this.#messageResources.values()];
  }

  findPlugInConfigs(): PlugInConfig[] {
    return [...this.#plugIns];
  }

  /** For plug-ins, while they start. The path is taken literally. */
  addActionConfig(mapping: ActionMapping): void {
    this.#requireStarting();
    mapping.setModuleConfig(this);
    mapping.freeze();
    this.#mappings.set(mapping.getPath(), mapping);
    this.#index(mapping);
  }

  /** For plug-ins, while they start. */
  addForwardConfig(forward: ActionForward): void {
    this.#requireStarting();
    forward.freeze();
    this.#forwards.set(forward.getName() ?? "", forward);
  }

  /** Whether the module has started, so that nothing can be added to it. */
  getConfigured(): boolean {
    return this.#isFrozen;
  }

  freeze(): void {
    this.#isFrozen = true;
  }

  #index(mapping: ActionMapping): void {
    const id = mapping.getActionId();
    if (id !== null) this.#mappingsById.set(id, mapping);
    if (mapping.getUnknown()) this.#unknown ??= mapping;
  }

  #requireStarting(): void {
    if (this.#isFrozen) throw new IllegalStateException("The module has started, so its configuration is frozen.");
  }
}
