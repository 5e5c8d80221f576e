import { BigDecimal } from "../values/big-decimal.js";
import { elementAt, isList, isMap, TranslatedMap } from "../values/collections.js";
import { JavaDouble, JavaFloat } from "../values/floating-point.js";
import type { AnyClass, TypeAnnotation } from "./declarations.js";

export type PropertyType = ScalarType | ChoiceType | ListType | MapType | BeanType | OpenType;

export type ScalarKind = (typeof SCALAR_KINDS)[number];

export interface ScalarType {
  readonly kind: ScalarKind;
  readonly nullable: boolean;
  /** A double or float that is kept as a `JavaDouble`, because its readers cannot see this declaration. */
  readonly boxed?: boolean;
}

export type NumericType = ScalarType & { readonly kind: (typeof NUMERIC_KINDS)[number] };

/** A union of literals, or an enum. */
export interface ChoiceType {
  readonly kind: "choice";
  readonly nullable: boolean;
  /** The values by the texts that stand for them. */
  readonly choices: ReadonlyMap<string, unknown>;
}

export interface ListType {
  readonly kind: "list";
  readonly element: PropertyType;
  /** The class of collection, where that is not an array. */
  readonly type?: AnyClass;
  /** A request cannot make it longer by an index. */
  readonly fixed?: boolean;
}

export interface MapType {
  readonly kind: "map";
  readonly key: PropertyType;
  readonly value: PropertyType;
  /** Absent for a `Record`. */
  readonly type?: AnyClass;
}

export interface BeanType {
  readonly kind: "bean";
  readonly type: AnyClass;
}

/** `any` takes every value as it is. `inferred` says that the value at hand has to tell the type. */
export interface OpenType {
  readonly kind: "any" | "inferred";
  /** Declared as something that leaves no trace at run time, such as an interface. It may well not be text. */
  readonly opaque?: boolean;
}

export const ANY: PropertyType = { kind: "any" };
export const INFERRED: PropertyType = { kind: "inferred" };
const OPAQUE: PropertyType = { kind: "inferred", opaque: true };

const NUMERIC_KINDS = ["byte", "short", "int", "long", "float", "double", "number", "bigint", "BigDecimal"] as const;
const SCALAR_KINDS = ["string", "char", "boolean", "Date", ...NUMERIC_KINDS] as const;

const OPEN_NAMES = new Set(["unknown", "any", "Object", "object", "Serializable", "Comparable", "CharSequence"]);
const ARRAY_NAMES = new Set(["Array", "ReadonlyArray"]);
const LIST_INTERFACES = new Set(["List", "Collection", "Iterable"]);
const MAP_INTERFACES = new Set(["Map", "ReadonlyMap", "SortedMap"]);

export function isScalar(type: PropertyType): type is ScalarType {
  return isScalarKind(type.kind);
}

export function isNumeric(type: PropertyType): type is NumericType {
  return NUMERIC_KINDS.some((kind) => kind === type.kind);
}

export function isOpen(type: PropertyType): type is OpenType {
  return type.kind === "any" || type.kind === "inferred";
}

export function isObjectLiteral(value: unknown): value is Record<string, unknown> {
  return isMap(value) && !(value instanceof Map || value instanceof TranslatedMap);
}

function isScalarKind(name: string): name is ScalarKind {
  return SCALAR_KINDS.some((kind) => kind === name);
}

export function typeOfAnnotation(annotation: TypeAnnotation | undefined): PropertyType {
  if (annotation === undefined) return INFERRED;
  const { name, nullable = false, literals } = annotation;
  if (literals) return { kind: "choice", nullable, choices: new Map(literals.map((each) => [String(each), each])) };
  if (isScalarKind(name)) return { kind: name, nullable };
  if (OPEN_NAMES.has(name)) return ANY;

  const parameters = (annotation.arguments ?? []).map(typeOfAnnotation);
  const [first = ANY, second = ANY] = parameters;
  if (ARRAY_NAMES.has(name)) return { kind: "list", element: first, fixed: name === "ReadonlyArray" };
  if (name === "Record") return { kind: "map", key: first, value: second };

  const resolved = annotation.resolve?.();
  if (typeof resolved === "function") return typeOfClass(resolved as AnyClass, parameters, nullable);
  if (typeof resolved === "object" && resolved !== null) return typeOfEnum(resolved, nullable);
  if (LIST_INTERFACES.has(name)) return { kind: "list", element: first };
  if (name === "Set" || name === "ReadonlySet") return { kind: "list", element: first, type: Set };
  return MAP_INTERFACES.has(name) ? { kind: "map", key: first, value: second, type: Map } : OPAQUE;
}

export function typeOfClass(type: AnyClass, parameters: readonly PropertyType[] = [], nullable = true): PropertyType {
  const [first = ANY, second = ANY] = parameters;
  const isA = (base: AnyClass): boolean => type === base || type.prototype instanceof base;
  if (isA(Map) || isA(TranslatedMap)) return { kind: "map", key: first, value: second, type: concrete(type) };
  if (isA(Array) || isA(Set) || "concreteClass" in type) return { kind: "list", element: first, type: concrete(type) };
  if (isA(JavaDouble)) return { kind: isA(JavaFloat) ? "float" : "double", nullable, boxed: true };
  if (isA(BigDecimal)) return { kind: "BigDecimal", nullable };
  const constants = constantsOf(type);
  return constants ? { kind: "choice", nullable, choices: constants } : { kind: "bean", type };
}

/** The collections of `kingpost/java` that stand for interfaces name a class to create in their place. */
function concrete(type: AnyClass & { concreteClass?: () => AnyClass }): AnyClass {
  return Object.hasOwn(type, "concreteClass") && type.concreteClass ? type.concreteClass() : type;
}

/** A numeric enum also maps its numbers back to its names; those entries are not members. */
function typeOfEnum(members: object, nullable: boolean): PropertyType {
  const values = Object.entries(members).flatMap(([name, value]) => (String(Number(name)) === name ? [] : [value]));
  return { kind: "choice", nullable, choices: new Map(values.map((value) => [String(value), value])) };
}

/** The constants of a class shaped like a Java enum: a static `values()`, and `name()` on each of them. */
function constantsOf(type: AnyClass): Map<string, unknown> | null {
  if (!("values" in type) || typeof type.values !== "function") return null;
  if (typeof type.prototype?.name !== "function") return null;
  const constants: Iterable<{ name(): string }> = type.values();
  return new Map(Array.from(constants, (constant) => [constant.name(), constant]));
}

/** What a value says about the undeclared property that holds it. */
export function typeOfValue(value: unknown): PropertyType {
  const primitive = typeof value;
  if (isScalarKind(primitive)) return { kind: primitive, nullable: false };
  if (typeof value !== "object" || value === null) return ANY;
  if (value instanceof Date) return { kind: "Date", nullable: false };
  if (isObjectLiteral(value)) return ANY;
  const parameters = isList(value) ? [typeOfValue(elementAt(value, 0))] : [];
  return typeOfClass(value.constructor as AnyClass, parameters, false);
}
