import { takesText } from "../../beans/convert.js";
import { builtInType } from "../../beans/java-type-names.js";
import { ANY, isOpen, isScalar } from "../../beans/property-type.js";
import type { Argument, Value } from "../definitions/definitions.js";
import { BeansException } from "./exceptions.js";
import type { Wanted } from "./signatures.js";
import type { Values } from "./values.js";

interface Given extends Argument {
  /** The bean that a reference or an inner bean stands for. Its class tells which parameter it is meant for. */
  readonly bean?: unknown;
}

/** The values for a constructor or a factory method. Those without an index go to the parameters that they fit. */
export async function argumentsFor(
  written: readonly Argument[],
  signatures: readonly Wanted[][],
  values: Values,
): Promise<unknown[]> {
  const given: Given[] = [];
  for (const argument of written) {
    given.push(isBean(argument.value) ? { ...argument, bean: await values.resolve(argument.value, ANY) } : argument);
  }
  const exact = signatures.filter(({ length }) => length === given.length);
  // The parameters that are left over may be optional.
  const candidates = exact.length > 0 ? exact : signatures.filter(({ length }) => length > given.length);
  if (candidates.length === 0 && signatures.length > 0 && signatures.every((each) => each.at(-1)?.kind !== "list")) {
    throw new BeansException(`It is given ${given.length} arguments, which is more than it takes.`);
  }
  const fitsAll = (signature: Wanted[]) => arrange(given, signature).every((each, at) => fits(each, signature[at]));
  const parameters = candidates.find(fitsAll) ?? candidates[0] ?? [];

  const resolved: unknown[] = [];
  for (const [index, argument] of arrange(given, parameters).entries()) {
    const { value, typeName } = argument;
    const typed = value.kind === "text" ? { ...value, typeName: value.typeName ?? typeName } : value;
    resolved.push("bean" in argument ? argument.bean : await values.resolve(typed, parameters[index] ?? ANY));
  }
  return resolved;
}

function arrange(given: readonly Given[], parameters: readonly Wanted[]): Given[] {
  const free = new Set(given.filter(({ index }) => index === undefined));
  return given.map((_, position) => {
    const [first] = free;
    const placed = given.find(({ index }) => index === position);
    const argument = placed ?? [...free].find((each) => fits(each, parameters[position])) ?? first;
    if (!argument) throw new BeansException(`No <constructor-arg> has the index ${position}.`);
    free.delete(argument);
    return argument;
  });
}

function fits({ value, typeName, bean }: Given, wanted: Wanted = ANY): boolean {
  if (wanted.kind === "class") return value.kind === "text";
  if (isOpen(wanted)) return !wanted.opaque || value.kind !== "text";
  const named = typeName === undefined ? null : builtInType(typeName);
  if (named && !isOpen(named)) return named.kind === wanted.kind;
  if (isBean(value)) return wanted.kind === "bean" ? bean instanceof wanted.type : isScalar(wanted) === isPlain(bean);
  if (value.kind === "text" || value.kind === "idref") return takesText(wanted);
  return value.kind === "null" || wanted.kind === (value.kind === "map" ? "map" : "list");
}

function isBean({ kind }: Value): boolean {
  return kind === "ref" || kind === "bean";
}

function isPlain(bean: unknown): boolean {
  return typeof bean !== "object" || bean instanceof Date;
}
