import type { Environment } from "../../app/environment.js";
import { zeroOf } from "../../beans/new-values.js";
import { typeOfAnnotation } from "../../beans/property-type.js";
import { Dto } from "../../flow/data/dto.js";
import { ActionForm } from "../../forms/action-form.js";
import type { ClassOf } from "../../java/language/classes.js";
import { factsOf } from "./class-facts.js";
import type { StoredType } from "./stored-type.js";

type Constructor = new (...parameters: unknown[]) => object;

/** Runs Kingpost's constructor alone, as Java's deserialisation runs none of a serialisable class. */
export function construct(base: StoredType, head: readonly unknown[], subclass?: ClassOf): object {
  const type = base.type as Constructor;
  return Reflect.construct(type, base.parameters?.(head) ?? head, (subclass as Constructor | undefined) ?? type);
}

export function createEmpty(base: StoredType, head: readonly unknown[], environment: Environment): object {
  return base.create ? base.create(head, environment) : construct(base, head);
}

export function fieldHolderOf(value: object, base: StoredType): Record<string, unknown> {
  return (base.fieldHolder?.(value) ?? value) as Record<string, unknown>;
}

/** Assignment would run a setter, or follow `__proto__`. */
export function defineField(holder: object, name: string, value: unknown): void {
  Object.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Supplies the fields that were not stored, because they are transient or were added since. Forms and DTOs can be
 * made without arguments, so theirs get their initial values. Others get null, zero or false, as in Java.
 */
export function supplyMissingFields(value: object, base: StoredType, subclasses: readonly ClassOf[]): void {
  const holder = fieldHolderOf(value, base);
  let fresh: Record<string, unknown> | undefined;
  for (const { name, type } of subclasses.flatMap((subclass) => factsOf(subclass).fields)) {
    if (name in holder) continue;
    fresh ??= initialValues(value, base);
    defineField(holder, name, Object.hasOwn(fresh, name) ? fresh[name] : zeroOf(typeOfAnnotation(type)));
  }
}

function initialValues(value: object, base: StoredType): Record<string, unknown> {
  const type = value.constructor as Constructor;
  const canBeMade = (value instanceof ActionForm || value instanceof Dto) && type.length === 0;
  return canBeMade ? fieldHolderOf(new type(), base) : {};
}
