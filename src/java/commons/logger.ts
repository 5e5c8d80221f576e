import { getLogger } from "../../logging/get-logger.js";
import type { LogLevel } from "../../logging/logs.js";
import { MessageFormat } from "../../text/message-format.js";
import { toText } from "../../values/to-text.js";
import { LinkedHashMap } from "../collections/hash-maps.js";
import type { JavaMap } from "../collections/java-map.js";
import type { JavaClass } from "../lang/class-of.js";
import { className } from "../language/classes.js";
import { ThreadLocal } from "../util/thread-local.js";

export type Level = Exclude<LogLevel, "silent">;

/** The fields that log4j's and SLF4J's `MDC` adds to every line of the running request. */
export const loggedFields: ThreadLocal<JavaMap<string, unknown>> = ThreadLocal.withInitial(() => new LinkedHashMap());

/**
 * Stands for the loggers of commons-logging, log4j, SLF4J and `java.util.logging`.
 * A last argument that is an error is logged with its stack, and the others replace the `{}` in the message.
 */
export class Logger {
  private constructor(private readonly name: string) {}

  static getLogger(source: JavaClass | string): Logger {
    return new Logger(typeof source === "string" ? source : className(source));
  }

  getName(): string {
    return this.name;
  }

  isEnabled(level: Level): boolean {
    return getLogger(this.name).isLevelEnabled(level);
  }

  trace(message: unknown, ...details: unknown[]): void {
    this.log("trace", message, ...details);
  }

  debug(message: unknown, ...details: unknown[]): void {
    this.log("debug", message, ...details);
  }

  info(message: unknown, ...details: unknown[]): void {
    this.log("info", message, ...details);
  }

  warn(message: unknown, ...details: unknown[]): void {
    this.log("warn", message, ...details);
  }

  error(message: unknown, ...details: unknown[]): void {
    this.log("error", message, ...details);
  }

  fatal(message: unknown, ...details: unknown[]): void {
    this.log("fatal", message, ...details);
  }

  log(level: Level, message: unknown, ...details: unknown[]): void {
    if (!this.isEnabled(level)) return;
    const err = [details.at(-1), message].find((value) => value instanceof Error);
    const values = details.at(-1) instanceof Error ? details.slice(0, -1) : details;
    const text = toText(message).replaceAll("{}", (gap) => (values.length > 0 ? toText(values.shift()) : gap));
    const context = loggedFields.get();
    getLogger(this.name)[level]({ err, context: context.isEmpty() ? undefined : context.toJSON() }, text);
  }

  /** `java.util.logging` numbers its gaps: `{0}`. */
  logNumbered(level: Level, message: string, values: readonly unknown[]): void {
    if (this.isEnabled(level))
      this.log(level, /\{\d/.test(message) ? MessageFormat.format(message, ...values) : message);
  }
}
