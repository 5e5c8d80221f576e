import { convert } from "../beans/convert.js";
import { isNumeric, isScalar, type PropertyType } from "../beans/property-type.js";
import { toBigDecimal, toBoolean, toDouble, toElText, toLong } from "./coerce.js";
import { plain } from "./page-text.js";

/** Gives a value a type that an application has declared, by the rules of EL. */
export function coerceTo(printable: unknown, type: PropertyType): unknown {
  const value = plain(printable);
  if (type.kind === "string") return toElText(value);
  if (value === null && (!isScalar(type) || type.nullable)) return null;
  if (type.kind === "boolean") return toBoolean(value);
  return convert(isNumeric(type) ? numberFor(value, type.kind) : value, type);
}

function numberFor(value: unknown, kind: string): unknown {
  if (kind === "BigDecimal") return toBigDecimal(value);
  return kind === "double" || kind === "float" || kind === "number" ? toDouble(value) : toLong(value);
}
