/** The root of Java's exceptions. Any other `Error` counts as a `RuntimeException`; see `lineageOf`. */
export class Throwable extends Error {
  readonly #message: string | null;

  constructor(message: string | null = null, cause?: unknown) {
    super(message ?? undefined, cause === undefined || cause === null ? undefined : { cause });
    this.#message = message;
    this.name = new.target.name;
  }

  getMessage(): string | null {
    return this.#message;
  }

  getCause(): unknown {
    return this.cause ?? null;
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
export class ServletException extends Exception {}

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
  return error instanceof TypeError && /\b(null|undefined)\b/.test(error.message);
}

/** The message as Java has it: null where none was given. */
export function messageOf(error: Error): string | null {
  return error instanceof Throwable ? error.getMessage() : error.message;
}

/** JavaScript can throw any value. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
