import { currentActivity } from "../app/environment.js";
import type { Checked, ForwardName } from "../values/application-names.js";
import { ActionForward } from "./action-forward.js";
import { BaseConfig } from "./base-config.js";
import { type ExceptionConfig, findException } from "./exception-config.js";
import type { ModuleConfig } from "./module-config.js";

export interface MappingParts {
  readonly module: ModuleConfig;
  readonly forwards: ReadonlyMap<string, ActionForward>;
  readonly exceptions: readonly ExceptionConfig[];
}

/** One `<action>` of struts-config.xml. */
export class ActionMapping extends BaseConfig {
  #module: ModuleConfig | undefined;
  readonly #forwards = new Map<string, ActionForward>();
  #exceptions: readonly ExceptionConfig[] = [];

  /** @internal */
  connect({ module, forwards, exceptions }: MappingParts): void {
    this.#module = module;
    this.#exceptions = exceptions;
    for (const [name, forward] of forwards) this.#forwards.set(name, forward);
  }

  /** The local or else the global forward of this name. */
  findForward<Name extends string>(name: Checked<Name, ForwardName>): ActionForward | null {
    const forward = this.findForwardConfig(name) ?? this.#module?.findForwardConfig(name) ?? null;
    const activity = forward ? undefined : currentActivity();
    if (activity) activity.missedForward = String(name);
    return forward;
  }

  /** The names of the local forwards. */
  findForwards(): string[] {
    return [...this.#forwards.keys()];
  }

  findForwardConfig(name: string): ActionForward | null {
    return this.#forwards.get(name) ?? null;
  }

  findForwardConfigs(): ActionForward[] {
    return [...this.#forwards.values()];
  }

  /** Leads back to the form. Null if the mapping has no `input`. */
  getInputForward(): ActionForward | null {
    const input = this.getInput();
    if (input === null) return null;
    return this.#module?.getControllerConfig().getInputForward() ? this.findForward(input) : new ActionForward(input);
  }

  /** The declaration for the nearest class of an error; a local one before a global one. */
  findException(error: Error): ExceptionConfig | null {
    return findException(error, [...this.findExceptionConfigs(), ...this.getModuleConfig().findExceptionConfigs()]);
  }

  findExceptionConfigs(): ExceptionConfig[] {
    return [...this.#exceptions];
  }

  getModuleConfig(): ModuleConfig {
    if (!this.#module) throw new Error("This mapping belongs to no module.");
    return this.#module;
  }

  getPath(): string {
    return this.setting("path") ?? "";
  }

  getActionId(): string | null {
    return this.setting("actionId");
  }

  getType(): string | null {
    return this.setting("type");
  }

  getForward(): string | null {
    return this.setting("forward");
  }

  getInclude(): string | null {
    return this.setting("include");
  }

  getInput(): string | null {
    return this.setting("input");
  }

  getParameter(): string | null {
    return this.setting("parameter");
  }

  /** The name of the form bean. */
  getName(): string | null {
    return this.setting("name");
  }

  /** The name under which the form is kept in its scope. */
  getAttribute(): string | null {
    return this.setting("attribute") ?? this.getName();
  }

  getScope(): "request" | "session" {
    return this.setting("scope") === "request" ? "request" : "session";
  }

  getPrefix(): string | null {
    return this.setting("prefix");
  }

  getSuffix(): string | null {
    return this.setting("suffix");
  }

  getValidate(): boolean {
    return this.flagSetting("validate", true);
  }

  getCancellable(): boolean {
    return this.flagSetting("cancellable");
  }

  getUnknown(): boolean {
    return this.flagSetting("unknown");
  }

  getRoles(): string | null {
    return this.setting("roles");
  }

  getRoleNames(): string[] {
    const names = this.getRoles()?.split(",") ?? [];
    return names.map((name) => name.trim()).filter(Boolean);
  }

  // A subclass sets its defaults with these, and a plug-in fills in a mapping of its own.

  setPath(path: string | null): void {
    this.changeSetting("path", path);
  }

  setType(type: string | null): void {
    this.changeSetting("type", type);
  }

  setName(name: string | null): void {
    this.changeSetting("name", name);
  }

  setAttribute(attribute: string | null): void {
    this.changeSetting("attribute", attribute);
  }

  setScope(scope: string | null): void {
    this.changeSetting("scope", scope);
  }

  setInput(input: string | null): void {
    this.changeSetting("input", input);
  }

  setParameter(parameter: string | null): void {
    this.changeSetting("parameter", parameter);
  }

  setForward(forward: string | null): void {
    this.changeSetting("forward", forward);
  }

  setInclude(include: string | null): void {
    this.changeSetting("include", include);
  }

  setRoles(roles: string | null): void {
    this.changeSetting("roles", roles);
  }

  setPrefix(prefix: string | null): void {
    this.changeSetting("prefix", prefix);
  }

  setSuffix(suffix: string | null): void {
    this.changeSetting("suffix", suffix);
  }

  setValidate(validate: boolean): void {
    this.changeSetting("validate", validate);
  }

  setCancellable(cancellable: boolean): void {
    this.changeSetting("cancellable", cancellable);
  }

  setUnknown(unknown: boolean): void {
    this.changeSetting("unknown", unknown);
  }

  addForwardConfig(forward: ActionForward): void {
    this.requireUnfrozen();
    this.#forwards.set(forward.getName() ?? "", forward);
  }

  setModuleConfig(module: ModuleConfig): void {
    this.requireUnfrozen();
    this.#module = module;
  }

  override toString(): string {
    return `ActionMapping[path=${this.getPath()},type=${this.getType()}]`;
  }
}
