import { convert, takesText } from "../../beans/convert.js";
import { ConversionError } from "../../beans/errors.js";
import { builtInType } from "../../beans/java-type-names.js";
import { ANY, isOpen, isScalar, type PropertyType } from "../../beans/property-type.js";
import type { Argument, Value } from "../definitions/definitions.js";
import { BeansException } from "./exceptions.js";
import type { Signature, Wanted } from "./signatures.js";
import type { Values } from "./values.js";

interface Given extends Argument {
  /** The bean that a reference or an inner bean stands for. Its class tells which parameter it is meant for. */
  readonly bean?: unknown;
}

/** The values for a constructor or a factory method. Those without an index go to the parameters that they fit. */
export async function argumentsFor(
  written: readonly Argument[],
  signatures: readonly Signature[],
  values: Values,
): Promise<unknown[]> {
  const given: Given[] = [];
  for (const argument of written) {
    given.push(isBean(argument.value) ? { ...argument, bean: await values.resolve(argument.value, ANY) } : argument);
  }
  const { tags, parameters } = choose(signatures, given);
  const resolved: unknown[] = [...tags];
  for (const [index, argument] of arrange(given, parameters).entries()) {
    const { value, typeName } = argument;
    const typed = value.kind === "text" ? { ...value, typeName: value.typeName ?? typeName } : value;
    resolved.push("bean" in argument ? argument.bean : await values.resolve(typed, parameters[index] ?? ANY));
  }
  return resolved;
}

function choose(signatures: readonly Signature[], given: readonly Given[]): Signature {
  const exact = signatures.filter(({ parameters }) => parameters.length === given.length);
  // The parameters that are left over may be optional.
  const candidates = exact.length > 0 ? exact : signatures.filter(({ parameters }) => parameters.length > given.length);
  const fitsAll = ({ parameters }: Signature) =>
    arrange(given, parameters).every((each, at) => fits(each, parameters[at]));
  const chosen = candidates.find(fitsAll) ?? candidates[0];
  if (chosen) return chosen;
  const mayTakeMore =
    signatures.length === 0 || signatures.some(({ parameters }) => parameters.at(-1)?.kind === "list");
  if (mayTakeMore) return { tags: [], parameters: [] };
  throw new BeansException(`It is given ${given.length} arguments, which is more than it takes.`);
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
  const named = typeName === undefined ? null : builtInType(typeName);
  if (wanted.kind === "class") return value.kind === "text" && named === null;
  if (isOpen(wanted)) return !wanted.opaque || value.kind !== "text";
  if (named && !isOpen(named)) return named.kind === wanted.kind;
  if (isBean(value)) return wanted.kind === "bean" ? bean instanceof wanted.type : isScalar(wanted) === isPlain(bean);
  if (value.kind === "idref") return takesText(wanted);
  if (value.kind === "text") return takesText(wanted) && converts(value.text, wanted);
  return value.kind === "null" || wanted.kind === (value.kind === "map" ? "map" : "list");
}

function converts(text: string, type: PropertyType): boolean {
  try {
    convert(text, type);
    return true;
  } catch (error) {
    if (error instanceof ConversionError) return false;
    throw error;
  }
}

function isBean({ kind }: Value): boolean {
  return kind === "ref" || kind === "bean";
}

function isPlain(bean: unknown): boolean {
  return typeof bean !== "object" || bean instanceof Date;
}
