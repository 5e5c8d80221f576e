/** Which members of a class make which properties. */

import { interned } from "../values/interned.js";
import type { TypeAnnotation } from "./declarations.js";
import type { Member } from "./members.js";
import type { Accessors, Getter, Property, Setter } from "./property.js";
import type { Subscript } from "./property-path.js";
import { type PropertyType, typeOfAnnotation } from "./property-type.js";

type Fields = Record<string, unknown>;
type Methods = Record<string, (...parameters: unknown[]) => unknown>;

export function isReserved(name: string): boolean {
  return name === "constructor" || name === "prototype" || name === "__proto__";
}

/** One way to read or to write a property. */
interface Access {
  readonly name: string;
  readonly shape: keyof Property;
  readonly accessors: Accessors;
}

/** Where two members compete, the later wins: a method over a field, and `isX` over `getX`. */
export function propertiesOf(members: readonly Member[]): Map<string, Property> {
  const methods = members.filter(({ kind }) => kind === "method");
  const accesses = [
    ...members.flatMap(fieldAccess),
    ...methods.flatMap((method) => getterAccess(method, "get")),
    ...methods.flatMap((method) => getterAccess(method, "is")),
    ...methods.flatMap(setterAccess),
  ];
  const properties = new Map<string, Property>();
  for (const { name, shape, accessors } of accesses) {
    const property = properties.get(name);
    if (!isReserved(name))
      properties.set(interned(name), { ...property, [shape]: merge(property?.[shape], accessors) });
  }
  return properties;
}

/** Of overloaded setters, the one that takes what the getter gives is the property's. */
function merge(earlier: Accessors = {}, later: Accessors): Accessors {
  const { getter, setter } = earlier;
  const isSettled = later.setter && setter?.isMethod && setter.type.kind === getter?.type.kind;
  return isSettled ? earlier : { ...earlier, ...later };
}

function fieldAccess({ name, kind, readonly, type, parameters }: Member): Access[] {
  if (kind === "method") return [];
  // TypeScript lets a setter take its type from the getter, so one without a type is not open to everything.
  const annotation = kind === "set" ? parameters?.find((parameter) => parameter.name !== "unknown") : type;
  const { getter, setter } = fieldAccessors(name, annotation);
  const readable = kind === "set" ? {} : { getter };
  const writable = kind === "get" || readonly ? {} : { setter };
  return [{ name, shape: "plain", accessors: { ...readable, ...writable } }];
}

export function fieldAccessors(name: string, annotation?: TypeAnnotation): Required<Accessors> {
  const set = (bean: object, value: unknown): void => {
    (bean as Fields)[name] = value;
  };
  return {
    getter: typed(annotation, { code: memberCode(name), get: (bean: object) => (bean as Fields)[name] }),
    setter: typed(annotation, { set }),
  };
}

function getterAccess({ name: method, type, parameters = [], undeclared }: Member, prefix: "get" | "is"): Access[] {
  const name = propertyName(method, prefix);
  if (name === null || parameters.length > 1) return [];
  if (prefix === "is" && type && type.name !== "boolean") return [];

  const code = `${memberCode(method)}?.()`;
  const plain: Getter = typed(type, { code, get: (bean: object) => (bean as Methods)[method]?.() });
  const keyed: Getter = typed(type, { get: (bean: object, at?: Subscript) => (bean as Methods)[method]?.(at) });
  const shapes = shapesFor(parameters[0]);
  // A compiled method does not show that its parameter is optional, as that of `getSession(create?)` is.
  if (undeclared && prefix === "get") shapes.push("plain");
  return shapes.map((shape) => ({ name, shape, accessors: { getter: shape === "plain" ? plain : keyed } }));
}

function memberCode(name: string): string {
  return `bean[${JSON.stringify(name)}]`;
}

function setterAccess({ name: method, parameters = [], undeclared }: Member): Access[] {
  const name = propertyName(method, "set");
  if (name === null || parameters.length === 0 || parameters.length > 2) return [];

  const set: Setter["set"] =
    parameters.length === 1
      ? (bean, value) => (bean as Methods)[method]?.(value)
      : (bean, value, at) => (bean as Methods)[method]?.(at, value);
  const setter = typed(undeclared ? undefined : parameters.at(-1), { isMethod: true, set });
  return shapesFor(parameters.at(-2)).map((shape) => ({ name, shape, accessors: { setter } }));
}

/** Resolving a type runs the module of its class, which must wait until the property is used. */
class Typed {
  readonly #annotation: TypeAnnotation | undefined;
  #resolved: PropertyType | undefined;

  constructor(annotation: TypeAnnotation | undefined) {
    this.#annotation = annotation;
  }

  get type(): PropertyType {
    this.#resolved ??= typeOfAnnotation(this.#annotation);
    return this.#resolved;
  }
}

function typed<T extends object>(annotation: TypeAnnotation | undefined, accessor: T): T & Typed {
  return Object.assign(new Typed(annotation), accessor);
}

function shapesFor(subscript: TypeAnnotation | undefined): (keyof Property)[] {
  if (subscript === undefined) return ["plain"];
  if (subscript.name === "string") return ["mapped"];
  if (subscript.name === "int" || subscript.name === "number") return ["indexed"];
  return subscript.name === "unknown" ? ["indexed", "mapped"] : [];
}

/** Java's rule: the first letter becomes lower case, unless the second is a capital too. */
function propertyName(method: string, prefix: string): string | null {
  if (!method.startsWith(prefix) || method === prefix) return null;
  const rest = method.slice(prefix.length);
  return /^\p{Lu}{2}/u.test(rest) ? rest : rest.charAt(0).toLowerCase() + rest.slice(1);
}
