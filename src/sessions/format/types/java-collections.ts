// biome-ignore-all lint/complexity/useLiteralKeys: brackets are the checked way to read what a class keeps to itself.
import { ArrayList, CopyOnWriteArrayList } from "../../../java/collections/array-list.js";
import type { Collection } from "../../../java/collections/collection.js";
import {
  ConcurrentHashMap,
  HashMap,
  HashSet,
  Hashtable,
  LinkedHashMap,
  LinkedHashSet,
} from "../../../java/collections/hash-maps.js";
import type { HashStore, LinkedStore } from "../../../java/collections/hash-store.js";
import { JavaMap, STORE } from "../../../java/collections/java-map.js";
import { AbstractList } from "../../../java/collections/list.js";
import { EntrySet, KeySet, MapBackedSet, Values } from "../../../java/collections/map-views.js";
import { ArrayDeque, LinkedList, PriorityQueue } from "../../../java/collections/queues.js";
import { TreeMap, TreeSet } from "../../../java/collections/tree-map.js";
import { Stack, Vector } from "../../../java/collections/vector.js";
import { ReadOnlyCollection, ReadOnlySet } from "../../../java/collections/views.js";
import type { ClassOf } from "../../../java/language/classes.js";
import { Properties } from "../../../java/util/properties.js";
import { isApplicationClass } from "../class-facts.js";
import { flatEntries, labelOfEntry, pairsIn, type StoredType, stored } from "../stored-type.js";
import { listType } from "./built-ins.js";

type AnyMap = JavaMap<unknown, unknown>;
type AnyCollection = Collection<unknown>;

const LISTS = { ArrayList, CopyOnWriteArrayList, LinkedList, ArrayDeque, Vector, Stack };

export const JAVA_COLLECTION_TYPES: readonly StoredType[] = [
  ...Object.entries(LISTS).map(([name, type]) => listType(`java.${name}`, type)),
  mapType("HashMap", HashMap, tableSize),
  // Its table puts a new key before the others of its bucket.
  { ...mapType("Hashtable", Hashtable, tableSize), fill: (map: AnyMap, body) => insert(map, pairsIn(body).reverse()) },
  mapType("ConcurrentHashMap", ConcurrentHashMap),
  mapType("Properties", Properties, (properties) => [properties["defaults"]]),
  {
    ...mapType("LinkedHashMap", LinkedHashMap, (map) => [(map[STORE] as LinkedStore<unknown, unknown>).ordersByUse]),
    parameters: ([accessOrder]) => [undefined, undefined, accessOrder],
  },
  mapType("TreeMap", TreeMap, (map) => [map.comparator()]),
  setType("HashSet", HashSet),
  setType("LinkedHashSet", LinkedHashSet),
  setType("TreeSet", TreeSet, (set) => [set.comparator()]),
  stored<PriorityQueue<unknown>, readonly unknown[]>({
    name: "java.PriorityQueue",
    type: PriorityQueue,
    head: (queue) => [queue.comparator()],
    parameters: ([order]) => [0, order ?? undefined],
    body: (queue) => [...queue],
    fill(queue, body) {
      for (const element of body) PriorityQueue.prototype.add.call(queue, element);
    },
  }),

  // A view of another collection comes back as a collection of its own, in the same order.
  {
    ...listType("java.ListView", undefined),
    matches: (value) => isListView(value) || isExactly(value, [Values, ReadOnlyCollection]),
    body: (view: AnyCollection) => [...view],
    create: () => new ArrayList(),
  },
  {
    ...setType("SetView", undefined),
    matches: (value) => isExactly(value, [KeySet, MapBackedSet, EntrySet, ReadOnlySet]),
    create: () => new LinkedHashSet(),
  },
  { ...mapType("MapView", JavaMap), create: () => new LinkedHashMap() },
];

function mapType<T extends AnyMap>(name: string, type: ClassOf<T>, head?: (map: T) => unknown[]): StoredType {
  const fill = (map: T, body: readonly unknown[]) => insert(map, pairsIn(body));
  return stored({ name: `java.${name}`, type, head, body: flatEntries, fill, label: labelOfEntry });
}

/** A subclass's `put` has run once already. */
function insert(map: AnyMap, pairs: readonly [unknown, unknown][]): void {
  for (const [key, value] of pairs) map[STORE].insert(key, value, false);
}

function setType<T extends AnyCollection>(name: string, type?: ClassOf<T>, head?: (set: T) => unknown[]): StoredType {
  return stored({
    name: `java.${name}`,
    type,
    head,
    body: (set: T) => [...set],
    fill(set, body) {
      for (const element of body) MapBackedSet.prototype.add.call(set, element);
    },
  });
}

/** It decides the order in which pages print the map. */
function tableSize(map: AnyMap): unknown[] {
  const store = map[STORE] as HashStore<unknown, unknown>;
  return [store["capacity"], store["loadFactor"]];
}

function isListView(value: object): boolean {
  return Array.isArray(value) && value instanceof AbstractList && !isApplicationClass(value.constructor);
}

function isExactly(value: object, types: readonly ClassOf[]): boolean {
  return types.some(({ prototype }) => prototype === Object.getPrototypeOf(value));
}
