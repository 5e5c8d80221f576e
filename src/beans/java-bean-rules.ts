/** Which members of a class make which properties. */
import type { Member } from "./members.js";
import type { Accessors, Getter, Property, Setter } from "./property.js";
import { INFERRED, isNumeric, type PropertyType, typeOfAnnotation } from "./property-type.js";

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
    if (!isReserved(name)) properties.set(name, { ...property, [shape]: merge(property?.[shape], accessors) });
  }
  return properties;
}

/** Of overloaded setters, the one that takes what the getter gives is the property's. */
function merge(earlier: Accessors = {}, later: Accessors): Accessors {
  const kind = earlier.getter?.type.kind;
  const keepsSetter = earlier.setter?.isMethod && earlier.setter.type.kind === kind && later.setter?.type.kind !== kind;
  return keepsSetter ? { ...earlier, ...later, setter: earlier.setter } : { ...earlier, ...later };
}

function fieldAccess({ name, kind, readonly, type, parameters }: Member): Access[] {
  if (kind === "method") return [];
  const declared = typeOfAnnotation(kind === "set" ? (parameters?.[0] ?? type) : type);
  const readable = kind === "set" ? {} : { getter: fieldGetter(name, declared) };
  const writable = kind === "get" || readonly ? {} : { setter: fieldSetter(name, declared) };
  return [{ name, shape: "plain", accessors: { ...readable, ...writable } }];
}

/** A field that has no declaration. */
export function fieldProperty(name: string): Property {
  return { plain: { getter: fieldGetter(name, INFERRED), setter: fieldSetter(name, INFERRED) } };
}

function fieldGetter(name: string, type: PropertyType): Getter {
  return { type, get: (bean) => (bean as Fields)[name] };
}

function fieldSetter(name: string, type: PropertyType): Setter {
  return {
    type,
    set: (bean, value) => {
      (bean as Fields)[name] = value;
    },
  };
}

function getterAccess(method: Member, prefix: "get" | "is"): Access[] {
  const name = propertyName(method.name, prefix);
  const type = typeOfAnnotation(method.type);
  const [subscript, ...others] = (method.parameters ?? []).map(typeOfAnnotation);
  if (name === null || others.length > 0) return [];
  if (prefix === "is" && type.kind !== "boolean" && type.kind !== "inferred") return [];

  const key = method.name;
  const plain: Getter = { type, get: (bean) => (bean as Methods)[key]?.() };
  const keyed: Getter = { type, get: (bean, at) => (bean as Methods)[key]?.(at) };
  const accesses = shapesFor(subscript).map((shape) => ({
    name,
    shape,
    accessors: { getter: shape === "plain" ? plain : keyed },
  }));
  // A compiled method does not show that its parameter is optional, as that of `getSession(create?)` is.
  if (subscript && method.undeclared && prefix === "get")
    return [...accesses, { name, shape: "plain", accessors: { getter: plain } }];
  return accesses;
}

function setterAccess(method: Member): Access[] {
  const name = propertyName(method.name, "set");
  const parameters = (method.parameters ?? []).map(typeOfAnnotation);
  const type = method.undeclared ? INFERRED : parameters.at(-1);
  if (name === null || type === undefined || parameters.length === 0 || parameters.length > 2) return [];

  const key = method.name;
  const plain: Setter = { type, isMethod: true, set: (bean, value) => (bean as Methods)[key]?.(value) };
  const keyed: Setter = { type, isMethod: true, set: (bean, value, at) => (bean as Methods)[key]?.(at, value) };
  return shapesFor(parameters.at(-2)).map((shape) => ({
    name,
    shape,
    accessors: { setter: shape === "plain" ? plain : keyed },
  }));
}

function shapesFor(subscript: PropertyType | undefined): (keyof Property)[] {
  if (subscript === undefined) return ["plain"];
  if (subscript.kind === "string") return ["mapped"];
  if (subscript.kind === "any") return ["indexed", "mapped"];
  return isNumeric(subscript) && subscript.kind !== "long" ? ["indexed"] : [];
}

/** Java's rule: the first letter becomes lower case, unless the second is a capital too. */
function propertyName(method: string, prefix: string): string | null {
  if (!method.startsWith(prefix) || method === prefix) return null;
  const rest = method.slice(prefix.length);
  return /^\p{Lu}{2}/u.test(rest) ? rest : rest.charAt(0).toLowerCase() + rest.slice(1);
}
