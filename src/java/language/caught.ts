import { asError, lineageOf, NullPointerException, RuntimeException, Throwable } from "../../values/exceptions.js";
import { StackOverflowError } from "../lang/exceptions.js";
import type { ClassOf } from "./classes.js";
import type { Unchecked } from "./untranslated.js";

/** What a Java `catch` sees. If types are given, an exception of none of them is thrown on. */
export function caught<T>(thrown: unknown, type: ClassOf<T>): T;
export function caught(thrown: unknown, ...types: ClassOf[]): Unchecked;
export function caught(thrown: unknown, ...types: ClassOf<unknown>[]): Unchecked {
  const exception = asThrowable(thrown);
  if (types.length === 0 || types.some((type) => exception instanceof (type as typeof Throwable))) return exception;
  throw thrown;
}

/** JavaScript's own errors become the exceptions that Java throws in their place. */
function asThrowable(thrown: unknown): Throwable {
  if (thrown instanceof Throwable) return thrown;
  const error = asError(thrown);
  const Type = counterpartOf(error);
  return Object.assign(new Type(error.message, Type === RuntimeException ? error : null), { stack: error.stack });
}

function counterpartOf(error: Error): typeof Throwable {
  if (error instanceof RangeError && error.message.includes("call stack")) return StackOverflowError;
  // A loop over null is the one such error whose message does not say null.
  const isNullAccess = lineageOf(error).includes(NullPointerException) || error.message.includes("is not iterable");
  return isNullAccess ? NullPointerException : RuntimeException;
}
