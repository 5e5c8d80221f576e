import { NestedNullError, PropertyPathError } from "../../beans/errors.js";
import { type Reader, readPath } from "../../beans/read.js";
import { getLogger } from "../../logging/get-logger.js";
import { isCollection, sizeOf } from "../../values/collections.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { toText } from "../../values/to-text.js";

export const LOGGER_NAME = "org.apache.struts.validator";

/** A property as rules see it. One that is missing or fails counts as null; a path that breaks off throws. */
export function readText(bean: unknown, property: string | Reader): MaybeAsync<string | null> {
  try {
    const value = typeof property === "string" ? readPath(bean, property) : property(bean);
    return value instanceof Promise ? value.then(textOf, recover) : textOf(value);
  } catch (error) {
    return recover(error);
  }
}

function textOf(value: unknown): string | null {
  if (value === null || typeof value === "string") return value;
  return isCollection(value) && sizeOf(value) === 0 ? "" : toText(value);
}

function recover(error: unknown): null {
  if (error instanceof NestedNullError || error instanceof PropertyPathError) throw error;
  getLogger(LOGGER_NAME).error({ err: error }, "A property that a rule needs cannot be read, and counts as null.");
  return null;
}
