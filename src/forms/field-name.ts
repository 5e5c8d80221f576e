import { PropertyPathError } from "../beans/errors.js";
import { leadingName, type PropertyPath, parsePath } from "../beans/property-path.js";
import { BoundedCache } from "../text/bounded-cache.js";

/** All that a field's name says by itself. A form sends the same names every time, so it is worked out once. */
export interface FieldName {
  readonly text: string;
  /** The form's property with which it begins; empty if it can be none. */
  readonly head: string;
  /** Empty if the name is no path. */
  readonly path: PropertyPath;
  readonly highestIndex: number;
  readonly endsWithKey: boolean;
}

const LONGEST_KEPT = 128;
/** Room for a form with as many parameters as a request may have by default. */
const names = new BoundedCache(describe, 12_000);

export function fieldNameOf(text: string): FieldName {
  return text.length <= LONGEST_KEPT ? names.get(text) : describe(text);
}

function describe(text: string): FieldName {
  const path = pathOf(text);
  return {
    text,
    head: text.startsWith("org.apache.struts.") ? "" : leadingName(text),
    path,
    highestIndex: path.reduce(
      (most, { subscript }) => Math.max(most, typeof subscript === "number" ? subscript : 0),
      0,
    ),
    endsWithKey: typeof path.at(-1)?.subscript === "string",
  };
}

function pathOf(text: string): PropertyPath {
  try {
    return parsePath(text);
  } catch (error) {
    if (error instanceof PropertyPathError) return [];
    throw error;
  }
}
