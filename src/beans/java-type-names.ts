import { ANY, type PropertyType, type ScalarKind } from "./property-type.js";

const KINDS_BY_CLASS: Readonly<Record<string, ScalarKind>> = {
  "java.lang.String": "string",
  "java.lang.Boolean": "boolean",
  "java.lang.Character": "char",
  "java.lang.Byte": "byte",
  "java.lang.Short": "short",
  "java.lang.Integer": "int",
  "java.lang.Long": "long",
  "java.lang.Float": "float",
  "java.lang.Double": "double",
  "java.math.BigInteger": "bigint",
  "java.math.BigDecimal": "BigDecimal",
  "java.util.Date": "Date",
};
const PRIMITIVES: readonly ScalarKind[] = ["boolean", "char", "byte", "short", "int", "long", "float", "double"];

/** The type for a name in a configuration file, if it is one that needs no class. */
export function builtInType(name: string): PropertyType | null {
  if (name === "java.lang.Object") return ANY;
  const primitive = PRIMITIVES.find((kind) => kind === name);
  if (primitive) return { kind: primitive, nullable: false };
  const kind = Object.hasOwn(KINDS_BY_CLASS, name) ? KINDS_BY_CLASS[name] : undefined;
  return kind ? { kind, nullable: true } : null;
}

export function builtInTypeNames(): string[] {
  return [...PRIMITIVES, ...Object.keys(KINDS_BY_CLASS), "java.lang.Object"];
}
