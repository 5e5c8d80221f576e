import { findMethod, methodNames } from "../beans/methods.js";
import { propertyReader, readProperty } from "../beans/read.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { elementAt, isList, isMap, type MapValue, valueAt } from "../values/collections.js";
import { toText } from "../values/to-text.js";
import { builtInMethodsOf } from "./built-in-methods.js";
import { ClassDescription } from "./class-description.js";
import { toElText, toInt } from "./coerce.js";
import { coerceTo } from "./coerce-to.js";
import { ELException } from "./errors.js";
import { plain } from "./page-text.js";

/** Reads `base.name`, for a name that is known in advance. */
export function memberReader(name: string): (base: unknown) => unknown {
  if (name === "class") return (base) => readMember(base, name);
  const readBean = propertyReader(name);
  return (base) => {
    if (base === null) return null;
    return typeof base !== "object" || isList(base) ? readMember(base, name) : readBean(plain(base));
  };
}

/** Reads `base[key]`. A path through null is null, and so is an index out of range. */
export function readMember(printableBase: unknown, printableKey: unknown): unknown {
  const base = plain(printableBase);
  const key = plain(printableKey);
  if (base === null || key === null) return null;
  if (isMap(base)) return entryOf(base, key);
  if (key === "class") return new ClassDescription(base);
  if (isList(base)) return elementOf(base, key);
  if (typeof base === "string" && key === "empty") return base === "";
  return readProperty(base, toElText(key));
}

/** A whole number in an expression may stand for an int or for a long. */
export function entryOf(map: MapValue, key: unknown): unknown {
  return valueAt(map, key) ?? (Number.isSafeInteger(key) ? valueAt(map, BigInt(key as number)) : null);
}

function elementOf(list: unknown[], key: unknown): unknown {
  if (typeof key === "string" && !/^[-+]?\d+$/.test(key)) {
    const hint = key === "length" || key === "size" ? " Use fn:length() or size()." : "";
    throw new ELException(`A list has no property "${key}".${hint}`);
  }
  const index = toInt(key);
  return index >= 0 && index < list.length ? elementAt(list, index) : null;
}

export function callMethod(printableBase: unknown, name: string, printableParameters: readonly unknown[]): unknown {
  const base = plain(printableBase);
  const parameters = printableParameters.map(plain);
  const builtIn = builtInMethodsOf(base);
  const method = Object.hasOwn(builtIn, name) ? builtIn[name] : undefined;
  if (method) return method(base as never, ...parameters);

  const isBean = typeof base === "object" && base !== null;
  const own = isBean ? findMethod(base, name, coerceTo) : null;
  if (own) return own(...parameters);
  if (name === "getClass") return new ClassDescription(base);
  if (name === "toString") return toText(base);
  const known = [...Object.keys(builtIn), ...(isBean ? methodNames(base) : [])];
  throw new ELException(`${Object(base).constructor?.name} has no method "${name}".${didYouMean(name, known)}`);
}
