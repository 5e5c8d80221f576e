import { lineageOf } from "../values/exceptions.js";
import { BaseConfig } from "./base-config.js";

/** One `<exception>` of struts-config.xml. */
export class ExceptionConfig extends BaseConfig {
  /** @internal Undefined if the class is missing. */
  exceptionClass: unknown;

  getType(): string {
    return this.setting("type") ?? "";
  }

  /** The key of the message to show. */
  getKey(): string | null {
    return this.setting("key");
  }

  getBundle(): string | null {
    return this.setting("bundle");
  }

  getPath(): string | null {
    return this.setting("path");
  }

  getScope(): "request" | "session" {
    return this.setting("scope") === "session" ? "session" : "request";
  }

  getHandler(): string {
    return this.setting("handler") ?? "org.apache.struts.action.ExceptionHandler";
  }
}

export function findException(error: Error, declared: readonly ExceptionConfig[]): ExceptionConfig | null {
  for (const type of lineageOf(error)) {
    const config = declared.find(({ exceptionClass }) => exceptionClass === type);
    if (config) return config;
  }
  return null;
}
