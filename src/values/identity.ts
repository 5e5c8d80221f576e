import { className } from "./class-names.js";

const identities = new WeakMap<object, number>();

export function identityHashCode(value: unknown): number {
  if (Object(value) !== value) return 0;
  const identity = identities.get(value as object) ?? Math.floor(Math.random() * 2 ** 31);
  identities.set(value as object, identity);
  return identity;
}

/** What `Object.toString` gives. */
export function identityText(value: object): string {
  const hash = "hashCode" in value && typeof value.hashCode === "function" ? value.hashCode() : identityHashCode(value);
  return `${className(value.constructor)}@${(hash >>> 0).toString(16)}`;
}
