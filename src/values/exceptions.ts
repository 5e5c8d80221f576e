import { className, nameClass } from "./class-names.js";

/** The root of Java's exceptions. Any other `Error` counts as a `RuntimeException`; see `lineageOf`. */
export class Throwable extends Error {
  readonly #message: string | null;
  readonly #suppressed: Throwable[] = [];

  /** Takes a message, a message and a cause, or a cause alone, which then gives the message. */
  constructor(messageOrCause: string | Error | null = null, cause?: unknown) {
    const message = messageOrCause === null ? null : String(messageOrCause);
    const reason = messageOrCause instanceof Error ? messageOrCause : cause;
    super(message ?? undefined, reason === undefined || reason === null ? undefined : { cause: reason });
    this.#message = message;
    this.name = new.target.name;
  }

  getMessage(): string | null {
    return this.#message;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  /** Null, or an error that need not be a `Throwable`. */
  getCause(): Throwable | null {
    return (this.cause ?? null) as Throwable | null;
  }

  initCause(cause: unknown): this {
    this.cause = cause;
    return this;
  }

  addSuppressed(suppressed: Throwable): void {
    this.#suppressed.push(suppressed);
  }

  getSuppressed(): Throwable[] {
    return [...this.#suppressed];
  }

  override toString(): string {
    const message = this.getLocalizedMessage();
    return message === null ? className(this.constructor) : `${className(this.constructor)}: ${message}`;
  }
}

export class Exception extends Throwable {}
export class RuntimeException extends Exception {}
export class NullPointerException extends RuntimeException {}
export class ArithmeticException extends RuntimeException {}
export class IllegalStateException extends RuntimeException {}
export class IllegalArgumentException extends RuntimeException {}
export class NumberFormatException extends IllegalArgumentException {}
export class IOException extends Exception {}

export class ServletException extends Exception {
  getRootCause(): Throwable | null {
    return this.getCause();
  }
}

/** Gives classes their Java names, which exceptions print. */
export function namePackage(packageName: string, classes: Readonly<Record<string, object>>): void {
  for (const [name, type] of Object.entries(classes)) nameClass(type, `${packageName}.${name}`);
}

namePackage("java.lang", {
  Throwable,
  Exception,
  RuntimeException,
  NullPointerException,
  ArithmeticException,
  IllegalStateException,
  IllegalArgumentException,
  NumberFormatException,
});
namePackage("java.io", { IOException });
namePackage("javax.servlet", { ServletException });

/** The classes by which configuration can name an error, nearest first. */
export function lineageOf(error: Error): unknown[] {
  const lineage = classesOf(error).filter((type) => type !== Error && type !== Object);
  if (!(error instanceof Throwable)) {
    if (isNullAccess(error)) lineage.push(NullPointerException);
    lineage.push(RuntimeException, Exception, Throwable);
  }
  return lineage;
}

function classesOf(instance: object): unknown[] {
  const prototype: object | null = Object.getPrototypeOf(instance);
  return prototype === null ? [] : [prototype.constructor, ...classesOf(prototype)];
}

function isNullAccess(error: Error): boolean {
  // A loop over null is the one such error whose message does not say null.
  return error instanceof TypeError && /\b(null|undefined)\b|is not iterable/.test(error.message);
}

/** JavaScript's own errors become the exceptions that Java throws in their place. */
export function asThrowable(error: Error): Throwable {
  if (error instanceof Throwable) return error;
  const { message, stack } = error;
  const counterpart = isNullAccess(error) ? new NullPointerException(message) : new RuntimeException(message, error);
  return Object.assign(counterpart, { stack });
}

/** For code that is handed an error without catching it, and that may have been Java. */
export function withJavaNullAccess(error: Error): Error {
  return isNullAccess(error) ? asThrowable(error) : error;
}

/** The message as Java has it: null where none was given. */
export function messageOf(error: Error): string | null {
  return error instanceof Throwable ? error.getMessage() : error.message;
}

/** JavaScript can throw any value. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
