import { asError, lineageOf, NullPointerException, RuntimeException, Throwable } from "../../values/exceptions.js";
import type { Unchecked } from "./untranslated.js";

/** What a Java `catch` sees: JavaScript's own errors become the exceptions that Java throws in their place. */
export function caught(thrown: unknown): Unchecked {
  if (thrown instanceof Throwable) return thrown;
  const error = asError(thrown);
  // A loop over null is the one such error whose message does not say null.
  const isNullAccess = lineageOf(error).includes(NullPointerException) || /is not iterable/.test(error.message);
  const Type = isNullAccess ? NullPointerException : RuntimeException;
  return Object.assign(new Type(error.message, Type === RuntimeException ? error : null), { stack: error.stack });
}
