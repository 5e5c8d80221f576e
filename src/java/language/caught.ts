import { asError, asThrowable, type Throwable } from "../../values/exceptions.js";
import { StackOverflowError } from "../lang/exceptions.js";
import type { ClassOf } from "./classes.js";
import type { Unchecked } from "./untranslated.js";

/** What a Java `catch` sees. If types are given, an exception of none of them is thrown on. */
export function caught<T>(thrown: unknown, type: ClassOf<T>): T;
export function caught(thrown: unknown, ...types: ClassOf[]): Unchecked;
export function caught(thrown: unknown, ...types: ClassOf<unknown>[]): Unchecked {
  const exception = counterpartOf(asError(thrown));
  if (types.length === 0 || types.some((type) => exception instanceof (type as typeof Throwable))) return exception;
  throw thrown;
}

function counterpartOf(error: Error): Throwable {
  const isOverflow = error instanceof RangeError && error.message.includes("call stack");
  return isOverflow ? Object.assign(new StackOverflowError(error.message), { stack: error.stack }) : asThrowable(error);
}
