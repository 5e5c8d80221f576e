import { didYouMean } from "../diagnostics/nearest-name.js";
import { IllegalArgumentException, RuntimeException } from "../values/exceptions.js";

/** A path is malformed, or does not fit the value that it is applied to. */
export class PropertyPathError extends IllegalArgumentException {}

/** A path goes on beyond a null. */
export class NestedNullError extends IllegalArgumentException {}

export class NoSuchPropertyError extends IllegalArgumentException {
  constructor(owner: string, property: string, use: "readable" | "writable", validNames: Iterable<string>) {
    super(`${owner} has no ${use} property "${property}".${didYouMean(property, validNames)}`);
  }
}

export class ConversionError extends RuntimeException {
  constructor(
    readonly text: string,
    /** Completes "must be": "a whole number". */
    readonly expected: string,
    cause?: unknown,
  ) {
    super(`"${text}" is not ${expected}.`, cause);
  }
}
