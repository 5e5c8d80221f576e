import { type DestinationStream, type Logger as PinoLogger, pino } from "pino";
import { readableLine } from "./readable-line.js";

export const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"] as const;
export const LOG_FORMATS = ["json", "readable"] as const;

export type LogLevel = (typeof LOG_LEVELS)[number];
export type LogFormat = (typeof LOG_FORMATS)[number];

/** Takes a message, or fields and a message. An error goes in the field `err`. */
export type Logger = Pick<PinoLogger, Exclude<LogLevel, "silent"> | "isLevelEnabled">;

export interface LogOptions {
  readonly levels: Readonly<Record<string, LogLevel>>;
  readonly format: LogFormat;
  readonly requestId?: () => string | undefined;
  /** Turns the positions in a stack trace from generated code into those of the source. */
  readonly mapStack?: (stack: string) => string;
  readonly destination?: DestinationStream;
}

/** The named loggers of one application. */
export class Logs {
  readonly #root: PinoLogger;
  readonly #levels: ReadonlyMap<string, LogLevel>;
  readonly #loggers = new Map<string, Logger>();

  constructor({ levels, format, requestId, mapStack = String, destination = process.stderr }: LogOptions) {
    this.#levels = new Map(Object.entries(levels));
    this.#root = pino(
      {
        base: { pid: process.pid },
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (level) => ({ level }) },
        mixin: () => ({ requestId: requestId?.() }),
        serializers: { err: (error: unknown) => describeError(error, mapStack) },
      },
      format === "json" ? destination : { write: (line) => destination.write(readableLine(line)) },
    );
  }

  get(name: string): Logger {
    let logger = this.#loggers.get(name);
    if (!logger) {
      logger = this.#root.child({ name }, { level: this.#levelOf(name) });
      this.#loggers.set(name, logger);
    }
    return logger;
  }

  #levelOf(name: string): LogLevel {
    const level = this.#levels.get(name);
    if (level || name === "root") return level ?? "info";
    return this.#levelOf(name.includes(".") ? name.slice(0, name.lastIndexOf(".")) : "root");
  }
}

/** Leaves out an error's other fields, where drivers put queries, values and passwords. */
function describeError(error: unknown, mapStack: (stack: string) => string): unknown {
  if (!(error instanceof Error)) return error;
  const { stack } = pino.stdSerializers.err(error);
  return { type: error.constructor.name, message: error.message, stack: mapStack(stack) };
}
