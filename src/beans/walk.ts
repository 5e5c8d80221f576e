import {
  elementAt,
  isList,
  isMap,
  type ListValue,
  type MapValue,
  putValue,
  setElement,
  valueAt,
} from "../values/collections.js";
import { type MaybeAsync, resume } from "../values/maybe-async.js";
import { convert } from "./convert.js";
import type { Accessors, Getter, Property, Setter } from "./property.js";
import type { PropertyPath, Subscript } from "./property-path.js";
import { ANY, INFERRED, isObjectLiteral, type PropertyType } from "./property-type.js";

/** One place that holds a value: a property of a bean, an element of a list or an entry of a map. */
export interface Slot {
  readonly holder: object;
  readonly accessors: Accessors;
  /** What an indexed or mapped accessor is called with. */
  readonly subscript?: Subscript;
}

export interface Held {
  readonly value: unknown;
  readonly type: PropertyType;
}

/** What differs between reading a path, writing one, and binding a request. To give null ends the walk. */
export interface Guide {
  /** Which accessor the last step needs. */
  readonly use: keyof Accessors;
  propertyOf(holder: Held, name: string): Property | null;
  /** The value of a slot that the path goes on from. */
  enter(slot: Slot, position: number): MaybeAsync<unknown>;
  /** Called before an element of a list is used. */
  beforeElement(list: ListValue, type: PropertyType, index: number): MaybeAsync<void>;
  /** Called before an indexed getter or setter is used. */
  beforeIndexedAccessor?(bean: object, name: string, index: number): void;
  /** A subscript met a value that is no list, or no map. */
  mismatch(subscript: Subscript, position: number): null;
}

/** Finds the slot in which a path ends. */
export function walk(bean: unknown, path: PropertyPath, guide: Guide): MaybeAsync<Slot | null> {
  return walkFrom({ value: bean, type: INFERRED }, 0, path, guide);
}

// Every parameter and many cells of a table come this way, so these functions hold no closures.
function walkFrom(start: Held | null, from: number, path: PropertyPath, guide: Guide): MaybeAsync<Slot | null> {
  for (let holder = start, position = from; holder !== null; position++) {
    const slot = takeStep(holder, path, position, guide);
    if (position === path.length - 1) return slot;
    const next = slot instanceof Promise ? resume(slot, enter, position, guide) : enter(slot, position, guide);
    if (next instanceof Promise) return resume(next, walkFrom, position + 1, path, guide);
    holder = next;
  }
  return null;
}

export function valueIn({ holder, accessors, subscript }: Slot): unknown {
  return accessors.getter?.get(holder, subscript);
}

function takeStep(holder: Held, path: PropertyPath, position: number, guide: Guide): MaybeAsync<Slot | null> {
  const { name, subscript } = path[position] ?? { name: "", subscript: null };
  if (name === "" && subscript !== null) return select(holder, subscript, position, guide);
  const property = guide.propertyOf(holder, name);
  if (property === null) return null;
  const bean: object = typeof holder.value === "object" ? (holder.value as object) : Object(holder.value);
  const whole = { holder: bean, accessors: property.plain ?? {} };
  if (subscript === null) return whole;

  const accessors = typeof subscript === "number" ? property.indexed : property.mapped;
  if (accessors?.[position === path.length - 1 ? guide.use : "getter"]) {
    if (typeof subscript === "number") guide.beforeIndexedAccessor?.(bean, name, subscript);
    return { holder: bean, accessors, subscript };
  }
  const held = enter(whole, position, guide);
  if (held instanceof Promise) return resume(held, select, subscript, position, guide);
  return select(held, subscript, position, guide);
}

function enter(slot: Slot | null, position: number, guide: Guide): MaybeAsync<Held | null> {
  if (slot === null) return null;
  const value = guide.enter(slot, position);
  return value instanceof Promise ? resume(value, heldIn, slot) : heldIn(value, slot);
}

function heldIn(value: unknown, { accessors }: Slot): Held | null {
  return value === null ? null : { value, type: accessors.getter?.type ?? INFERRED };
}

function select(held: Held | null, subscript: Subscript, position: number, guide: Guide): MaybeAsync<Slot | null> {
  if (held === null) return null;
  const { value, type } = held;
  if (typeof subscript === "number" && isList(value)) {
    const slot = { holder: value, accessors: elementAccessors(type, subscript) };
    const growth = guide.beforeElement(value, type, subscript);
    return growth ? slotAfter(growth, slot) : slot;
  }
  if (typeof subscript === "number" || !isMap(value)) return guide.mismatch(subscript, position);
  const accessors = guide.propertyOf(held, subscript)?.plain;
  return accessors ? { holder: value, accessors } : null;
}

async function slotAfter(growth: Promise<void>, slot: Slot): Promise<Slot> {
  await growth;
  return slot;
}

function elementAccessors(listType: PropertyType, index: number): Accessors {
  const element = new ListElement(listType.kind === "list" ? listType.element : INFERRED, index);
  return { getter: element, setter: element };
}

class ListElement implements Getter, Setter {
  constructor(
    readonly type: PropertyType,
    private readonly index: number,
  ) {}

  get(list: ListValue): unknown {
    return elementAt(list, this.index);
  }

  set(list: ListValue, element: unknown): void {
    setElement(list, this.index, element);
  }
}

/** An entry of a map, seen as a property. */
export function entryProperty({ value: map, type: mapType }: Held, name: string): Property {
  const undeclared = isObjectLiteral(map) ? INFERRED : ANY;
  const type = mapType.kind === "map" ? mapType.value : undeclared;
  const key = mapType.kind === "map" ? convert(name, mapType.key) : name;
  return {
    plain: {
      getter: { type, get: (entries: MapValue) => valueAt(entries, key) },
      setter: { type, set: (entries: MapValue, value) => putValue(entries, key, value) },
    },
  };
}
