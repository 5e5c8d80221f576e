import { andThen } from "../values/maybe-async.js";
import { box, convert, isNumber } from "./convert.js";
import type { Member } from "./members.js";
import { tableOf } from "./property-table.js";
import { isNumeric, type PropertyType, typeOfAnnotation } from "./property-type.js";

export type BoundMethod = (...values: unknown[]) => unknown;

interface Signature {
  readonly parameters: readonly PropertyType[];
  readonly result: PropertyType;
}

const signatures = new WeakMap<Member, Signature>();

/** A public method, which converts its arguments to the declared types and boxes a declared double. */
export function findMethod(
  bean: unknown,
  name: string,
  coerce: (value: unknown, type: PropertyType) => unknown = convert,
): BoundMethod | null {
  const overloads = publicMethods(bean, name).map(signatureOf);
  const method: unknown = overloads.length > 0 ? Reflect.get(Object(bean), name) : undefined;
  if (typeof method !== "function") return null;
  return (...values) => {
    const signature = chooseOverload(overloads, values);
    const converted = values.map((value, index) => {
      const type = signature?.parameters[index];
      return type ? coerce(value, type) : value;
    });
    return andThen(
      method.apply(bean, converted),
      (result) => (signature ? box(result, signature.result) : result) ?? null,
    );
  };
}

export function methodNames(bean: unknown): string[] {
  return Array.from(tableOf(Object(bean)).members.keys()).filter((name) => publicMethods(bean, name).length > 0);
}

function publicMethods(bean: unknown, name: string): readonly Member[] {
  if (bean === null || bean === undefined || typeof bean === "function" || name === "constructor") return [];
  return (
    tableOf(Object(bean))
      .members.get(name)
      ?.filter(({ kind, hidden }) => kind === "method" && !hidden) ?? []
  );
}

function signatureOf(method: Member): Signature {
  const signature = signatures.get(method) ?? {
    parameters: (method.parameters ?? []).map(typeOfAnnotation),
    result: typeOfAnnotation(method.type),
  };
  signatures.set(method, signature);
  return signature;
}

/** By the number of arguments, and then by which of them are numbers. */
function chooseOverload(overloads: readonly Signature[], values: readonly unknown[]): Signature | undefined {
  const candidates = overloads.filter(({ parameters }) => parameters.length === values.length);
  const closest = candidates.find(({ parameters }) =>
    parameters.every((type, index) => isNumeric(type) === isNumber(values[index])),
  );
  return closest ?? candidates[0] ?? overloads.find(({ parameters }) => parameters.length > values.length);
}
