import { BigDecimal } from "../values/big-decimal.js";
import { isCollection, isList } from "../values/collections.js";
import { JavaDouble, JavaFloat } from "../values/floating-point.js";
import { Markup } from "../values/markup.js";
import { toText } from "../values/to-text.js";
import { type Converter, converterFor } from "./converters.js";
import { ConversionError } from "./errors.js";
import { newCollection, zeroOf } from "./new-values.js";
import {
  type ChoiceType,
  isNumeric,
  isOpen,
  isScalar,
  type NumericType,
  type PropertyType,
  type ScalarType,
} from "./property-type.js";
import { SCALARS, type Scalar } from "./scalars.js";

export interface ConversionOptions {
  /** Struts' init-param of that name: empty text makes an `Integer` and its like null, not zero. */
  readonly convertNull?: boolean;
  /** As BeanUtils does: what cannot be read as a number or a boolean counts as empty. */
  readonly lenient?: boolean;
}

/** Gives a value the declared type of the property that is to hold it, or throws a `ConversionError`. */
export function convert(value: unknown, type: PropertyType, options: ConversionOptions = {}): unknown {
  if (value === null || value === undefined) return isScalar(type) && type.kind !== "string" ? zeroOf(type) : null;
  if (isOpen(type)) return value;
  if (typeof value === "string" || value instanceof Markup) return convertText(String(value), type, options);
  if (type.kind === "list") {
    if (!isCollection(value)) return newCollection(type, [convert(value, type.element, options)]);
    const elements = Array.from(value);
    const converted = elements.map((element) => convert(element, type.element, options));
    const fits = converted.every((element, index) => element === elements[index]);
    return fits ? value : newCollection(type, converted);
  }
  if (type.kind === "map" || type.kind === "bean") return value;
  if (isList(value)) return convert(value[0], type, options);
  if (type.kind === "choice" && Array.from(type.choices.values()).includes(value)) return value;
  if (type.kind === "Date" && value instanceof Date) return value;
  if (isNumeric(type) && isNumber(value)) return convertNumber(value, type);
  return convertText(toText(value), type, options);
}

/** Whether text can stand for a single value of the type. */
export function takesText(type: PropertyType): boolean {
  if (type.kind === "bean") return converterFor(type) !== null;
  return type.kind !== "list" && type.kind !== "map";
}

function convertText(text: string, type: PropertyType, options: ConversionOptions): unknown {
  const converter = converterFor(type);
  if (converter) return applyConverter(converter, text, type);
  switch (type.kind) {
    case "any":
    case "inferred":
    case "string":
      return text;
    case "char":
      if (text !== "") return text.charAt(0);
      return type.nullable && options.convertNull ? null : " ";
    case "choice":
      return choose(text, type);
    case "list":
      return newCollection(
        type,
        splitList(text).map((element) => convertText(element, type.element, options)),
      );
    case "map":
      throw new ConversionError(text, "a map");
    case "bean":
      throw new ConversionError(text, `a ${type.type.name}`);
    default:
      return parseScalar(text, type, SCALARS[type.kind], options);
  }
}

function parseScalar(text: string, type: ScalarType, scalar: Scalar, options: ConversionOptions): unknown {
  const trimmed = text.trim();
  const parsed = trimmed === "" ? undefined : scalar.parse(trimmed);
  if (parsed !== undefined) return boxedAs(type, parsed);
  if (trimmed === "" || (options.lenient && scalar.zero !== undefined)) {
    if (type.nullable && (scalar.prefersNull || options.convertNull)) return null;
    if (scalar.zero !== undefined) return boxedAs(type, scalar.zero);
  }
  throw new ConversionError(text, scalar.expected);
}

function choose(text: string, { choices, nullable }: ChoiceType): unknown {
  if (choices.has(text)) return choices.get(text);
  if (text === "" && nullable) return null;
  throw new ConversionError(text, `one of ${Array.from(choices.keys()).join(", ")}`);
}

function applyConverter(converter: Converter, text: string, type: PropertyType): unknown {
  try {
    const value = converter(text) ?? null;
    return isNumeric(type) && (value === null || isNumber(value)) ? convert(value, type) : value;
  } catch (cause) {
    throw new ConversionError(text, `a valid ${type.kind === "bean" ? type.type.name : type.kind}`, cause);
  }
}

type AnyNumber = number | bigint | JavaDouble | BigDecimal;

export function isNumber(value: unknown): value is AnyNumber {
  return (
    typeof value === "number" || typeof value === "bigint" || value instanceof JavaDouble || value instanceof BigDecimal
  );
}

function convertNumber(value: AnyNumber, type: NumericType): unknown {
  if (type.kind === "BigDecimal") return value instanceof BigDecimal ? value : BigDecimal.valueOf(value);
  const approximate = Number(value instanceof BigDecimal ? value.toString() : value);
  if (type.kind === "double" || type.kind === "number") return boxedAs(type, approximate);
  if (type.kind === "float") return boxedAs(type, Math.fround(approximate));
  if (!Number.isFinite(approximate)) throw new ConversionError(String(approximate), "a whole number");
  // A whole type drops the fraction, and its parser checks the range.
  const exact = value instanceof BigDecimal ? value : BigDecimal.valueOf(value);
  const digits = exact.setScale(0, BigDecimal.ROUND_DOWN).toPlainString();
  return parseScalar(digits, type, SCALARS[type.kind], {});
}

function boxedAs(type: ScalarType, value: unknown): unknown {
  return type.boxed ? box(value, type) : value;
}

/** Prepares a value for readers that cannot see its declaration: doubles and floats have to print as in Java. */
export function box(value: unknown, type: PropertyType): unknown {
  if (typeof value === "number") {
    if (type.kind === "double") return new JavaDouble(value);
    return type.kind === "float" ? new JavaFloat(value) : value;
  }
  if (type.kind === "list" && needsBox(type) && isList(value))
    return Array.from(value, (each) => box(each, type.element));
  return value;
}

export function needsBox(type: PropertyType): boolean {
  if (type.kind === "list") return needsBox(type.element);
  return (type.kind === "double" || type.kind === "float") && !type.boxed;
}

const LIST_ELEMENT = /"([^"]*)"|'([^']*)'|([A-Za-z0-9.\-\u00a0-\uffff]+)/g;

/** As in BeanUtils, any punctuation but `.` and `-` parts the elements, unless it is quoted. */
function splitList(text: string): string[] {
  return Array.from(text.matchAll(LIST_ELEMENT), ([, double, single, word]) => double ?? single ?? word ?? "");
}
