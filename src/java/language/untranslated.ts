import { JavaError } from "../lang/exceptions.js";

/** A value of a class that was not translated, about which the compiler can say nothing. */
// biome-ignore lint/suspicious/noExplicitAny: it must fit wherever Java's value did.
export type Unchecked = any;

/** An `Error` in Java's sense, so that `catch (Exception e)` does not hide it. */
export class UntranslatedError extends JavaError {
  constructor(reason: string, java: string) {
    super(`This code was not translated (${reason}): ${java}`);
  }
}

/** Stands where `kingpost migrate` could not translate `java`. */
export function untranslated(reason: string, java: string): Unchecked {
  throw new UntranslatedError(reason, java);
}

/** The initial value of a field: it fails when it is used, so that the rest of its class works. */
export function untranslatedValue(reason: string, java: string): Unchecked {
  const fail = (): Unchecked => untranslated(reason, java);
  return new Proxy({}, { get: fail, set: fail, has: fail });
}

/** A class from a missing jar. It can be extended and tested for, but nothing is an instance of it. */
export function untranslatedClass(name: string): new (...parameters: unknown[]) => Unchecked {
  return class {
    constructor() {
      untranslated("a missing class", name);
    }
  };
}
