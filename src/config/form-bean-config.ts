import { BaseConfig } from "./base-config.js";

/** One `<form-bean>` of struts-config.xml. */
export class FormBeanConfig extends BaseConfig {
  /** @internal */
  formProperties: ReadonlyMap<string, FormPropertyConfig> = new Map();

  getName(): string {
    return this.setting("name") ?? "";
  }

  getType(): string {
    return this.setting("type") ?? "";
  }

  /** Whether a lazy form is kept to its declared properties. */
  isRestricted(): boolean {
    return this.flagSetting("restricted");
  }

  findFormPropertyConfig(name: string): FormPropertyConfig | null {
    return this.formProperties.get(name) ?? null;
  }

  findFormPropertyConfigs(): FormPropertyConfig[] {
    return [...this.formProperties.values()];
  }
}

export class FormPropertyConfig extends BaseConfig {
  getName(): string {
    return this.setting("name") ?? "";
  }

  getType(): string {
    return this.setting("type") ?? "";
  }

  getInitial(): string | null {
    return this.setting("initial");
  }

  getSize(): number {
    return Number(this.setting("size"));
  }

  /** `true`, or the HTTP methods for which `reset()` restores the initial value. */
  getReset(): string | null {
    return this.setting("reset");
  }
}
