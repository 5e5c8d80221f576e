import { elementsIn, isCollection, isList, isMap } from "../../../values/collections.js";
import { toText } from "../../../values/to-text.js";
import { JspException } from "../../runtime/exceptions.js";
import { MapEntry } from "../map-entry.js";

/** What a tag can go through: a list, a set, an iterator, or the entries of a map. */
export function iterableOf(collection: unknown, source: string | null): Iterable<unknown> {
  if (isList(collection)) return elementsIn(collection);
  if (isMap(collection)) return MapEntry.allOf(collection);
  if (isCollection(collection)) return collection;
  throw notACollection(collection, source);
}

export function elementsOf(collection: unknown, source: string | null): readonly unknown[] {
  const elements = iterableOf(collection, source);
  return isList(elements) ? elements : Array.from(elements);
}

export function notACollection(value: unknown, source: string | null): JspException {
  const found = value === null ? "null" : `"${toText(value)}"`;
  return new JspException(
    `${source === null ? "The collection" : `"${source}"`} is ${found}, not a list, a set or a map.`,
  );
}

/** Null is the empty text. */
export function textOrEmpty(value: unknown): string {
  return toText(value ?? "");
}
