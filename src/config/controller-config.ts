import { BaseConfig } from "./base-config.js";
import { DEFAULT_BUNDLE_KEY } from "./struts-schema.js";

/** The `<controller>` of struts-config.xml. */
export class ControllerConfig extends BaseConfig {
  getProcessorClass(): string {
    return this.setting("processorClass") ?? "org.apache.struts.chain.ComposableRequestProcessor";
  }

  getContentType(): string {
    return this.setting("contentType") ?? "text/html";
  }

  /** Whether a visitor's first locale is kept in the session. */
  getLocale(): boolean {
    return this.flagSetting("locale", true);
  }

  getNocache(): boolean {
    return this.flagSetting("nocache");
  }

  /** Whether a mapping's `input` is the name of a forward. */
  getInputForward(): boolean {
    return this.flagSetting("inputForward");
  }

  getForwardPattern(): string | null {
    return this.setting("forwardPattern");
  }

  getPagePattern(): string | null {
    return this.setting("pagePattern");
  }

  getMaxFileSize(): string {
    return this.setting("maxFileSize") ?? "250M";
  }

  getMemFileSize(): string {
    return this.setting("memFileSize") ?? "256K";
  }

  getTempDir(): string | null {
    return this.setting("tempDir");
  }
}

/** One `<message-resources>` of struts-config.xml. */
export class MessageResourcesConfig extends BaseConfig {
  /** The attribute under which the bundle is kept in the application scope. */
  getKey(): string {
    return this.setting("key") ?? DEFAULT_BUNDLE_KEY;
  }

  /** The bundle's name. */
  getParameter(): string {
    return this.setting("parameter") ?? "";
  }

  getFactory(): string | null {
    return this.setting("factory");
  }

  /** Whether a missing message is null. */
  getNull(): boolean {
    return this.flagSetting("null", true);
  }

  isEscape(): boolean {
    return this.flagSetting("escape", true);
  }
}

/** One `<plug-in>` of struts-config.xml. */
export class PlugInConfig extends BaseConfig {
  getClassName(): string {
    return this.setting("className") ?? "";
  }

  getProperties(): Map<string, string> {
    const written = Array.from(this.declaration?.beanProperties ?? []);
    return new Map(written.map(([name, { value }]) => [name, value]));
  }
}
