import { isScalar, type PropertyType, type ScalarKind } from "../../beans/property-type.js";
import { BigDecimal } from "../../values/big-decimal.js";
import { Character } from "../lang/character.js";
import { classOf, type JavaClass } from "../lang/class-of.js";
import { Byte, Double, Float, Integer, Long, Short } from "../lang/wrappers.js";

const CLASSES: Readonly<Record<ScalarKind, JavaClass>> = {
  string: String,
  char: Character,
  boolean: Boolean,
  byte: Byte,
  short: Short,
  int: Integer,
  long: Long,
  bigint: Long,
  float: Float,
  double: Double,
  number: Double,
  BigDecimal,
  Date,
};

/** The `java.lang.Class` of a property's declared type. */
export function classOfType(type: PropertyType): JavaClass {
  if (isScalar(type)) return CLASSES[type.kind];
  if (type.kind === "choice") return classOf([...type.choices.values()][0]);
  if (type.kind === "list") return type.type ?? Array;
  return ("type" in type && type.type) || Object;
}
