import { isEnumConstant } from "../../el/coerce.js";
import { Locale } from "../../text/locale.js";
import { BigDecimal } from "../../values/big-decimal.js";
import { TranslatedMap } from "../../values/collections.js";
import { JavaDouble } from "../../values/floating-point.js";
import { Markup } from "../../values/markup.js";

const IMMUTABLE = [BigDecimal, JavaDouble, Locale, Markup];
const PRIVATE_STATE = /\.#[\p{ID_Start}_$]|\[native code\]/u;

const transparent = new WeakMap<object, boolean>();

/** Whether a value could be changed in place. */
export function isMutable(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return !IMMUTABLE.some((type) => value instanceof type) && !isEnumConstant(value);
}

/** Whether an object's own properties are all there is to it: it has no `#private` fields and no native part. */
export function isTransparent(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return true;
  if (value instanceof TranslatedMap) return false;
  let known = transparent.get(prototype);
  if (known === undefined) {
    known = !PRIVATE_STATE.test(Function.prototype.toString.call(prototype.constructor)) && isTransparent(prototype);
    transparent.set(prototype, known);
  }
  return known;
}
