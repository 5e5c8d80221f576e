import { className, nameClass } from "../../values/class-names.js";

export { identityHashCode, identityText } from "../../values/identity.js";
export { className };

/** A class, abstract or not, whatever its constructor takes and whoever may call it. */
export interface ClassOf<T = object> {
  readonly name: string;
  readonly prototype: T;
}

/** By the prototype of the class that declares them, with their own super-interfaces. */
const interfacesOf = new WeakMap<object, Set<object>>();

/** A Java interface is an abstract class, so that it can hold constants and default methods and be tested for. */
// biome-ignore lint/complexity/noStaticOnlyClass: it is there to be extended.
export abstract class JavaInterface {
  static [Symbol.hasInstance]<T>(this: ClassOf<T>, value: unknown): value is T {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the interface that is asked about.
    return typeof value === "object" && value !== null && inheritsFrom(value, this.prototype);
  }
}

function inheritsFrom(value: object, wanted: unknown): boolean {
  for (let level = Object.getPrototypeOf(value); level !== null; level = Object.getPrototypeOf(level)) {
    if (level === wanted || interfacesOf.get(level)?.has(wanted as object)) return true;
  }
  return false;
}

/** Records a class's Java name and interfaces, and gives it those of their default methods that it lacks. */
export function declareClass(type: ClassOf, fullName: string, ...interfaces: ClassOf[]): void {
  nameClass(type, fullName);
  const all = new Set(interfaces.flatMap(({ prototype }) => withSuperInterfaces(prototype)));
  interfacesOf.set(type.prototype, all);
  for (const source of all) {
    for (const key of Reflect.ownKeys(source)) {
      const method = Object.getOwnPropertyDescriptor(source, key);
      if (method && !(key in type.prototype)) Object.defineProperty(type.prototype, key, method);
    }
  }
}

function withSuperInterfaces(prototype: object): object[] {
  if (prototype === Object.prototype || prototype === JavaInterface.prototype) return [];
  return [prototype, ...(interfacesOf.get(prototype) ?? []), ...withSuperInterfaces(Object.getPrototypeOf(prototype))];
}

export function simpleName(type: { readonly name: string }): string {
  return className(type).replace(/^.*[.$]\d*/, "");
}

/** A lambda as an instance of one of the application's interfaces. */
export function implementing<T extends object>(type: ClassOf<T>, methods: NoInfer<Partial<T>>): T {
  return Object.assign(Object.create(type.prototype), methods);
}

/** What `Object.clone` does. */
export function shallowCopy<T extends object>(original: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(original)), original);
}
