import { isDynaBean, PROPERTY } from "../beans/dyna-bean.js";
import { ConversionError, PropertyPathError } from "../beans/errors.js";
import { newContainer, whenConstructed, zeroOf } from "../beans/new-values.js";
import type { Property } from "../beans/property.js";
import type { Subscript } from "../beans/property-path.js";
import { tableOf, tableOfPrototype } from "../beans/property-table.js";
import { isObjectLiteral, isOpen, type PropertyType, typeOfValue } from "../beans/property-type.js";
import { growsItself } from "../beans/trusted-guide.js";
import { entryProperty, type Guide, type Held, type Slot, valueIn } from "../beans/walk.js";
import { limitExceeded } from "../http/http-error.js";
import { isMap, type ListValue, setElement, sizeOf } from "../values/collections.js";
import { andThen, forEachInTurn, type MaybeAsync } from "../values/maybe-async.js";

/**
 * Walks the paths of one request. It passes only through data: maps, lists, dyna beans, and what the application's
 * own classes declare. Everything else has no properties here, so there is no list of names to keep out.
 */
export class BindingGuide implements Guide {
  readonly use = "setter";
  #created = 0;
  /** The sizes that this request's indexes have implied, by bean and property. */
  readonly #impliedSizes = new Map<object, Map<string, number>>();

  constructor(private readonly growthLimit: number) {}

  propertyOf(holder: Held, name: string): Property | null {
    const { value } = holder;
    if (typeof value !== "object" || value === null) return null;
    const table = tableOf(value);
    if (table.isPlainData) return table.findBindable(value, name);
    if (isMap(value)) return bindableEntry(holder, value, name);
    return isDynaBean(value) ? value[PROPERTY](name) : null;
  }

  enter(slot: Slot): MaybeAsync<unknown> {
    const value = valueIn(slot);
    return value instanceof Promise ? this.#enterLater(slot, value) : (value ?? this.#fill(slot));
  }

  async #enterLater(slot: Slot, value: Promise<unknown>): Promise<unknown> {
    return (await value) ?? this.#fill(slot);
  }

  beforeElement(list: ListValue, declared: PropertyType, index: number): MaybeAsync<void> {
    const size = sizeOf(list);
    if (!Object.isExtensible(list)) throw new PropertyPathError("The list cannot be changed.");
    return index < size ? undefined : this.#grow(list, declared, size, index);
  }

  #grow(list: ListValue, declared: PropertyType, size: number, index: number): MaybeAsync<void> {
    this.#count(index + 1 - size);
    if (growsItself(list, index)) return;
    const type = declared.kind === "inferred" ? typeOfValue(list) : declared;
    if (type.kind !== "list" || type.fixed || !canMake(type.element)) {
      throw new PropertyPathError(`Index ${index} is outside a list of ${size} that cannot grow.`);
    }
    const added = Array.from({ length: index + 1 - size }, () => newData(type.element) ?? zeroOf(type.element));
    for (const element of added) setElement(list, sizeOf(list), element);
    return forEachInTurn(added, whenConstructed);
  }

  /** An indexed accessor may grow a list that is out of sight, so it is counted as if it did. */
  beforeIndexedAccessor(bean: object, name: string, index: number): void {
    const sizes = this.#impliedSizes.get(bean) ?? new Map<string, number>();
    const size = sizes.get(name) ?? 0;
    if (index < size) return;
    this.#count(index + 1 - size);
    this.#impliedSizes.set(bean, sizes.set(name, index + 1));
  }

  mismatch(subscript: Subscript): null {
    if (typeof subscript === "number") throw new PropertyPathError("Only a list takes an index.");
    return null;
  }

  /** Puts a new bean, list or map where there is none. */
  #fill({ holder, accessors: { getter, setter }, subscript }: Slot): MaybeAsync<unknown> {
    const value = getter && setter ? newData(setter.type) : null;
    if (value === null) return null;
    this.#count(1);
    const stored = andThen(whenConstructed(value), () => setter?.set(holder, value, subscript));
    // A setter may keep a copy.
    return andThen(stored, () => andThen(getter?.get(holder, subscript), (kept) => kept ?? null));
  }

  #count(created: number): void {
    this.#created += created;
    if (this.#created > this.growthLimit) throw limitExceeded(400, "growth", this.growthLimit);
  }
}

/** A map or a `Record` takes new keys. Any other object literal is a bean, whose keys are its properties. */
function bindableEntry(holder: Held, map: object, key: string): Property | null {
  if (isObjectLiteral(map)) {
    // An own key of that name would turn into a prototype when the application copies the record.
    const isKnown = holder.type.kind === "map" ? key !== "__proto__" : Object.hasOwn(map, key);
    if (!isKnown || !Object.isExtensible(map)) return null;
  }
  try {
    return entryProperty(holder, key);
  } catch (error) {
    if (error instanceof ConversionError) return null;
    throw error;
  }
}

function isDataClass(type: PropertyType): boolean {
  return type.kind === "bean" && tableOfPrototype(type.type.prototype).isData;
}

function newData(type: PropertyType): object | null {
  return type.kind !== "bean" || isDataClass(type) ? newContainer(type) : null;
}

/** Whether a list of this type can be padded. A class that is no data, such as `FormFile`, is padded with null. */
function canMake(element: PropertyType): boolean {
  if (element.kind === "bean" && isDataClass(element)) return element.type.length === 0;
  return !isOpen(element);
}
