import type { ClassSymbol } from "./symbols.js";

export type PrimitiveName = "boolean" | "char" | "byte" | "short" | "int" | "long" | "float" | "double" | "void";

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: PrimitiveName;
}

export interface ClassType {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  /** None for a raw type. A wildcard is read as its bound, since the source is known to compile. */
  readonly arguments: readonly JavaType[];
  /**
   * A `Double`, `Float` or `Character` is a plain value where it is declared as such,
   * and a box where it stands for a type variable or is an element of an array.
   */
  readonly boxed?: boolean;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: JavaType;
}

export interface TypeVariable {
  readonly kind: "variable";
  readonly name: string;
  bounds: readonly JavaType[];
}

export type JavaType = PrimitiveType | ClassType | ArrayType | TypeVariable | typeof NULL | typeof UNCHECKED;

export const NULL = { kind: "null" } as const;

/** Some object: `?`, an element of a raw collection, or the value of code that was not translated. */
export const UNCHECKED = { kind: "unchecked" } as const;

const primitive = (name: PrimitiveName): PrimitiveType => ({ kind: "primitive", name });

export const BOOLEAN = primitive("boolean");
export const CHAR = primitive("char");
export const BYTE = primitive("byte");
export const SHORT = primitive("short");
export const INT = primitive("int");
export const LONG = primitive("long");
export const FLOAT = primitive("float");
export const DOUBLE = primitive("double");
export const VOID = primitive("void");

export const WRAPPER_NAMES: ReadonlyMap<PrimitiveType, string> = new Map([
  [BOOLEAN, "java.lang.Boolean"],
  [CHAR, "java.lang.Character"],
  [BYTE, "java.lang.Byte"],
  [SHORT, "java.lang.Short"],
  [INT, "java.lang.Integer"],
  [LONG, "java.lang.Long"],
  [FLOAT, "java.lang.Float"],
  [DOUBLE, "java.lang.Double"],
]);

const WRAPPED = new Map(Array.from(WRAPPER_NAMES, ([type, name]) => [name, type]));
const PRIMITIVES = new Map<string, PrimitiveType>([...WRAPPER_NAMES.keys(), VOID].map((type) => [type.name, type]));

export function primitiveNamed(name: string): PrimitiveType | undefined {
  return PRIMITIVES.get(name);
}

/** The type itself if it is primitive, or the one that it wraps. */
export function primitiveOf(type: JavaType): PrimitiveType | undefined {
  if (type.kind === "variable") return type.bounds[0] && primitiveOf(type.bounds[0]);
  if (type.kind === "class") return WRAPPED.get(type.symbol.fullName);
  return type.kind === "primitive" ? type : undefined;
}

export function classType(symbol: ClassSymbol, typeArguments: readonly JavaType[] = []): ClassType {
  return { kind: "class", symbol, arguments: typeArguments };
}

export function arrayOf(element: JavaType, dimensions = 1): JavaType {
  return dimensions === 0 ? element : arrayOf({ kind: "array", element: asElement(element) }, dimensions - 1);
}

export function isClass(type: JavaType, fullName: string): boolean {
  return type.kind === "class" && type.symbol.fullName === fullName;
}

export function isString(type: JavaType): boolean {
  return isClass(type, "java.lang.String");
}

export function isObject(type: JavaType): boolean {
  return isClass(type, "java.lang.Object");
}

/** The primitives that JavaScript cannot tell from an `int` or a string. */
export function needsBox(type: JavaType): boolean {
  const wrapped = primitiveOf(type);
  return wrapped === DOUBLE || wrapped === FLOAT || wrapped === CHAR;
}

export function isBoxed(type: JavaType): boolean {
  return type.kind === "class" ? type.boxed === true : type.kind === "variable" && needsBox(type);
}

/** Anything but a declared `Double`, `Float` or `Character` holds such a value in its box. */
export function holdsBoxes(type: JavaType): boolean {
  return !needsBox(type) || isBoxed(type);
}

/** A functional interface of the library, whose values are plain functions. */
export function isFunction(type: JavaType): boolean {
  return type.kind === "class" && type.symbol.kind === "function";
}

/** The type as it is held by a collection or an array. */
export function asElement(type: JavaType): JavaType {
  return type.kind === "class" && needsBox(type) ? { ...type, boxed: true } : type;
}

export type Substitution = ReadonlyMap<TypeVariable, JavaType>;

export function substitute(type: JavaType, values: Substitution): JavaType {
  if (values.size === 0) return type;
  if (type.kind === "variable") return asElement(values.get(type) ?? type);
  if (type.kind === "array") return arrayOf(substitute(type.element, values));
  if (type.kind !== "class" || type.arguments.length === 0) return type;
  return classType(
    type.symbol,
    type.arguments.map((argument) => substitute(argument, values)),
  );
}

/** What a type's arguments stand for in the members of its class. */
export function substitutionOf({ symbol, arguments: values }: ClassType): Substitution {
  return new Map(symbol.typeParameters.map((variable, index) => [variable, values[index] ?? rawValueOf(variable)]));
}

export function rawValueOf({ bounds: [bound] }: TypeVariable): JavaType {
  if (bound?.kind === "variable") return rawValueOf(bound);
  return bound?.kind === "class" && !isObject(bound) ? classType(bound.symbol) : UNCHECKED;
}

/** The name of the type without its arguments. */
export function erasureOf(type: JavaType): string {
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "class":
      return type.symbol.fullName;
    case "array":
      return `${erasureOf(type.element)}[]`;
    case "variable":
      return erasureOf(type.bounds[0] ?? UNCHECKED);
    default:
      return "java.lang.Object";
  }
}

export function shortNameOf(type: JavaType): string {
  return type.kind === "null" ? "null" : erasureOf(type).replace(/^.*\./, "");
}

export function sameType(one: JavaType, other: JavaType): boolean {
  if (one.kind === "array" && other.kind === "array") return sameType(one.element, other.element);
  if (one.kind !== "class" || other.kind !== "class") return one === other;
  return (
    one.symbol === other.symbol &&
    one.arguments.length === other.arguments.length &&
    one.arguments.every((argument, index) => sameType(argument, other.arguments[index] ?? NULL))
  );
}
