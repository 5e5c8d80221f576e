import type { ClassOf } from "../../java/language/classes.js";
import { Enum } from "../../java/language/enums.js";
import { factsOf, staticValue } from "./class-facts.js";

/** An object that is stored by its name in one of the application's classes, and so comes back as itself. */
export interface Constant {
  readonly kind: "enum" | "constant";
  readonly owner: ClassOf;
  readonly name: string;
}

export function isConstantKind(kind: string): kind is Constant["kind"] {
  return kind === "enum" || kind === "constant";
}

export function constantOf(value: object, owners: Iterable<ClassOf>): Constant | undefined {
  if (value instanceof Enum) return { kind: "enum", owner: value.getDeclaringClass(), name: value.name() };
  for (const owner of owners) {
    const name = factsOf(owner).constants.find((candidate) => staticValue(owner, candidate) === value);
    if (name !== undefined) return { kind: "constant", owner, name };
  }
  return undefined;
}

export function valueOfConstant({ kind, owner, name }: Constant): object {
  if (kind === "enum") return Enum.valueOf.call(owner as ClassOf<Enum>, name);
  const value = factsOf(owner).constants.includes(name) ? staticValue(owner, name) : undefined;
  if (Object(value) !== value) throw new Error(`${owner.name} has no constant "${name}".`);
  return value as object;
}
