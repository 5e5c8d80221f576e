import { BaseConfig } from "./base-config.js";

/** Where a request goes next. */
export class ActionForward extends BaseConfig {
  constructor(original?: ActionForward);
  constructor(path: string | null, redirect?: boolean);
  constructor(name: string | null, path: string | null, redirect: boolean, module?: string | null);
  constructor(
    first: ActionForward | string | null = null,
    second: string | boolean | null = null,
    redirect?: boolean,
    module: string | null = null,
  ) {
    super();
    if (first instanceof ActionForward) {
      this.copySettings(first);
      this.changeSetting("path", first.getPath());
    } else if (redirect === undefined) {
      this.changeSetting("path", first);
      this.changeSetting("redirect", second);
    } else {
      this.changeSetting("name", first);
      this.changeSetting("path", second);
      this.changeSetting("redirect", redirect);
      this.changeSetting("module", module);
    }
  }

  getName(): string | null {
    return this.setting("name");
  }

  setName(name: string | null): void {
    this.changeSetting("name", name);
  }

  /** With a leading slash it is relative to the module. */
  getPath(): string {
    return this.setting("path") ?? "";
  }

  setPath(path: string): void {
    this.changeSetting("path", path);
  }

  getRedirect(): boolean {
    return this.flagSetting("redirect");
  }

  setRedirect(redirect: boolean): void {
    this.changeSetting("redirect", redirect);
  }

  /** The prefix of the module that the path is relative to; null for the current one. */
  getModule(): string | null {
    return this.setting("module") ?? (this.getContextRelative() ? "" : null);
  }

  setModule(prefix: string | null): void {
    this.changeSetting("module", prefix);
  }

  /** Struts 1.1's way to name the default module. */
  getContextRelative(): boolean {
    return this.flagSetting("contextRelative");
  }

  setContextRelative(contextRelative: boolean): void {
    this.changeSetting("contextRelative", contextRelative);
  }

  override toString(): string {
    return `ActionForward[name=${this.getName()},path=${this.getPath()},redirect=${this.getRedirect()}]`;
  }
}
