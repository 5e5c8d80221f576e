import { isCollection, TranslatedMap } from "../../values/collections.js";
import type { SessionRecord } from "./session-store.js";

const OBJECT_BYTES = 48;
const SLOT_BYTES = 8;
/** Bounds the time that one estimate takes. */
const MOST_OBJECTS = 100_000;

/** Estimates the memory that sessions hold. An object that several share, such as a catalogue, counts for the first. */
export class Scales {
  readonly #owners = new WeakMap<object, string>();

  weigh({ id, attributes }: SessionRecord): number {
    // A set is iterated up to its end, whatever is added meanwhile.
    const reached = new Set<object>([attributes]);
    let bytes = 0;
    for (const object of reached) {
      bytes += ArrayBuffer.isView(object) ? object.byteLength : OBJECT_BYTES;
      for (const part of partsOf(object)) {
        bytes += typeof part === "string" ? SLOT_BYTES + 2 * part.length : SLOT_BYTES;
        if (typeof part !== "object" || part === null || reached.size >= MOST_OBJECTS) continue;
        if ((this.#owners.get(part) ?? id) !== id) continue;
        this.#owners.set(part, id);
        reached.add(part);
      }
    }
    return bytes;
  }
}

/** Runs no getter, and no iterator that could be used up. */
function partsOf(object: object): unknown[] {
  if (ArrayBuffer.isView(object)) return [];
  try {
    if (Array.isArray(object)) return Array.from(object);
    if (object instanceof Map || object instanceof TranslatedMap) return Array.from(object).flat();
    if (isCollection(object) && "size" in object) return Array.from(object);
    return Object.keys(object).map((name) => Object.getOwnPropertyDescriptor(object, name)?.value);
  } catch {
    // Such as a view of a list that has changed since. An estimate must not fail a request.
    return [];
  }
}
