/** What a parameter puts into the slot that its name leads to. */
import { type ConversionOptions, convert, takesText } from "../beans/convert.js";
import { newCollection, zeroOf } from "../beans/new-values.js";
import { isOpen, isScalar, type OpenType, type PropertyType, typeOfValue } from "../beans/property-type.js";
import { type Slot, valueIn } from "../beans/walk.js";
import { FormFile } from "../http/form-file.js";
import { elementAt, isList, isMap } from "../values/collections.js";
import { andThen, type MaybeAsync, resume } from "../values/maybe-async.js";

/**
 * Makes the value for a property of a given type, or gives undefined to leave the property alone.
 * `isMapEntry` is for `map(key)`, where Struts stores every value unless a type says otherwise.
 */
export type Source = (type: PropertyType, isMapEntry: boolean) => unknown;

export function assign(slot: Slot | null, source: Source, endsWithKey: boolean): MaybeAsync<unknown> {
  const declared = slot?.accessors.setter?.type;
  if (!slot || !declared) return;
  const isMapEntry = endsWithKey && slot.subscript === undefined;
  const single = declared.kind === "list" ? declared.element : declared;
  if (isOpen(single)) return assignByPresent(slot, source, declared, single, isMapEntry);
  return set(source(declared, isMapEntry), slot);
}

function set(value: unknown, slot: Slot): unknown {
  if (value instanceof Promise) return resume(value, set, slot);
  return value === undefined ? undefined : slot.accessors.setter?.set(slot.holder, value, slot.subscript);
}

/** Where the declaration leaves the type open, the present value decides, and a structure is not overwritten. */
function assignByPresent(
  slot: Slot,
  source: Source,
  declared: PropertyType,
  single: OpenType,
  isMapEntry: boolean,
): MaybeAsync<unknown> {
  // An indexed or mapped getter may fail for what is not there yet.
  const present = slot.subscript === undefined ? valueIn(slot) : null;
  return andThen(present, (value) => {
    const sample = (isList(value) ? elementAt(value, 0) : value) ?? null;
    if (isStructure(sample) || (single.opaque && sample === null)) return;
    return set(source(single.kind === "inferred" ? typeOfValue(value) : declared, isMapEntry), slot);
  });
}

function isStructure(value: unknown): boolean {
  if (typeof value === "function" || isMap(value)) return true;
  return !(value instanceof FormFile) && !takesText(typeOfValue(value));
}

export function fromTexts(texts: readonly string[], options: ConversionOptions): Source {
  return (type, isMapEntry) => {
    if (type.kind === "string") return texts[0];
    if (type.kind === "any" && isMapEntry) return [...texts];
    if (type.kind !== "list") return takesText(type) ? convert(texts[0], type, options) : undefined;
    if (!takesText(type.element)) return undefined;
    return newCollection(
      type,
      texts.map((text) => convert(text, type.element, options)),
    );
  };
}

export function fromFiles(files: readonly FormFile[]): Source {
  return (type) => {
    if (type.kind === "list") return takesFile(type.element) ? newCollection(type, [...files]) : undefined;
    if (type.kind === "string") return files[0]?.getFileName();
    if (type.kind === "any" && files.length > 1) return [...files];
    return takesFile(type) ? files[0] : undefined;
  };
}

function takesFile(type: PropertyType): boolean {
  return isOpen(type) || (type.kind === "bean" && type.type === FormFile);
}

/** For a checkbox that is not ticked, and a list in which nothing is chosen. */
export const fromNothing: Source = (type) => {
  if (type.kind === "boolean") return false;
  if (type.kind === "list") return takesText(type.element) ? newCollection(type, []) : undefined;
  if (isScalar(type) && !type.nullable) return zeroOf(type) ?? undefined;
  return isOpen(type) || ("nullable" in type && type.nullable) ? null : undefined;
};
