import { currentEnvironment, type Environment } from "../app/environment.js";
import { IllegalStateException } from "../values/exceptions.js";
import { isScalar, type PropertyType } from "./property-type.js";

/** Throws for text that it cannot read. */
export type Converter = (text: string) => unknown;

const registries = new WeakMap<Environment, Map<unknown, Converter>>();

/** What `ConvertUtils.register` does, for the running application alone. Null restores the built-in conversion. */
export function registerConverter(type: PropertyType, converter: Converter | null): void {
  const environment = currentEnvironment();
  if (environment === undefined)
    throw new IllegalStateException("Only a running application can register a converter.");
  const registry = registries.get(environment) ?? new Map<unknown, Converter>();
  registries.set(environment, registry);
  if (converter) registry.set(keyOf(type), converter);
  else registry.delete(keyOf(type));
}

/** The application's own way to make a value of the type from text, if it has one. */
export function converterFor(type: PropertyType): Converter | null {
  const environment = currentEnvironment();
  const registered = environment && registries.get(environment)?.get(keyOf(type));
  return registered ?? (type.kind === "bean" ? factoryOf(type.type) : null);
}

/** Java tells `int` from `Integer`. It has only one `String`, `Date` or `BigDecimal`. */
function keyOf(type: PropertyType): unknown {
  if (type.kind === "bean") return type.type;
  if (!isScalar(type)) return type;
  return ["string", "Date", "BigDecimal", "bigint"].includes(type.kind) || type.nullable
    ? type.kind
    : `primitive ${type.kind}`;
}

/** A static `fromText`, or the `valueOf` of one of `java.sql`'s dates. */
function factoryOf(type: object & { prototype?: unknown }): Converter | null {
  const name = type.prototype instanceof Date && Object.hasOwn(type, "valueOf") ? "valueOf" : "fromText";
  const factory: unknown = Reflect.get(type, name);
  if (typeof factory !== "function") return null;
  return (text) => (text.trim() === "" ? null : factory.call(type, text.trim()));
}
