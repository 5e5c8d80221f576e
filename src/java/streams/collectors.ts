import { JavaDouble } from "../../values/floating-point.js";
import type { double, int, long } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { ArrayList } from "../collections/array-list.js";
import type { Collection, JavaSet } from "../collections/collection.js";
import type { Comparator } from "../collections/comparator.js";
import { HashMap, HashSet, LinkedHashMap } from "../collections/hash-maps.js";
import type { JavaMap } from "../collections/java-map.js";
import type { List } from "../collections/list.js";
import { IllegalStateException } from "../lang/exceptions.js";
import { requireNonNull } from "../lang/objects.js";
import type { SummaryStatistics } from "./arithmetic.js";
import type { Optional } from "./optional.js";
import { Stream } from "./stream.js";

export type Collector<T, R> = (elements: Stream<T>) => R;

function toList<T>(): Collector<T, List<T>> {
  return (elements) => new ArrayList(elements);
}

function toCollection<T, C extends Collection<T>>(make: () => C): Collector<T, C> {
  return (elements) => elements.collectInto(make, (target, element) => target.add(element));
}

function toMap<T, K, V, M extends JavaMap<K, V> = JavaMap<K, V>>(
  keyOf: (element: T) => K,
  getValue: (element: T) => V,
  merge?: (known: V, value: V) => V,
  make: () => M = () => new HashMap() as JavaMap<K, V> as M,
): Collector<T, M> {
  return (elements) =>
    elements.collectInto(make, (map, element) => {
      const [key, value] = [keyOf(element), requireNonNull(getValue(element))];
      if (merge) map.merge(key, value, merge);
      else if (map.putIfAbsent(key, value) !== null) throw duplicateKey(key, map.get(key), value);
    });
}

function duplicateKey(...parts: unknown[]): IllegalStateException {
  const [key, known, value] = parts.map(toText);
  return new IllegalStateException(`Duplicate key ${key} (attempted merging values ${known} and ${value})`);
}

function groupingInto<T, K, R, M extends JavaMap<K, R>>(
  keyOf: (element: T) => K,
  make: () => M,
  downstream: Collector<T, R>,
): Collector<T, M> {
  return (elements) => {
    // The groups are gathered in the very map that is returned, so that its order and its equality apply.
    const groups = make() as JavaMap<K, unknown>;
    for (const element of elements) {
      const key = requireNonNull(keyOf(element), "element cannot be mapped to a null key");
      (groups.computeIfAbsent(key, () => []) as T[]).push(element);
    }
    groups.replaceAll((_, group) => downstream(new Stream(group as T[])));
    return groups as M;
  };
}

function groupingBy<T, K, R = List<T>>(
  keyOf: (element: T) => K,
  downstream = toList() as Collector<T, R>,
): Collector<T, JavaMap<K, R>> {
  return groupingInto(keyOf, () => new HashMap<K, R>(), downstream);
}

function partitioningBy<T, R = List<T>>(
  test: (element: T) => boolean,
  downstream = toList() as Collector<T, R>,
): Collector<T, JavaMap<boolean, R>> {
  return (elements) => {
    const [failed, passed]: [T[], T[]] = [[], []];
    for (const element of elements) (test(element) ? passed : failed).push(element);
    return new LinkedHashMap([
      [false, downstream(new Stream(failed))],
      [true, downstream(new Stream(passed))],
    ]);
  };
}

function averaging<T>(convert: (element: T) => number | bigint): Collector<T, JavaDouble> {
  return (elements) =>
    new JavaDouble(
      elements
        .mapToDouble((element) => Number(convert(element)))
        .average()
        .orElse(0),
    );
}

export const Collectors = {
  toList,
  toCollection,
  toMap,
  groupingBy,
  groupingInto,
  partitioningBy,
  averaging,

  toSet<T>(): Collector<T, JavaSet<T>> {
    return toCollection(() => new HashSet<T>());
  },

  joining<T>(separator = "", prefix = "", suffix = ""): Collector<T, string> {
    return (elements) => prefix + elements.map(toText).toArray().join(separator) + suffix;
  },

  counting<T>(): Collector<T, long> {
    return (elements) => elements.count();
  },

  summingInt<T>(convert: (element: T) => int): Collector<T, int> {
    return (elements) => elements.mapToInt(convert).sum();
  },

  summingLong<T>(convert: (element: T) => long): Collector<T, long> {
    return (elements) => elements.mapToLong(convert).sum();
  },

  summingDouble<T>(convert: (element: T) => double): Collector<T, JavaDouble> {
    return (elements) => new JavaDouble(elements.mapToDouble(convert).sum());
  },

  summarizingInt<T>(convert: (element: T) => int): Collector<T, SummaryStatistics<int>> {
    return (elements) => elements.mapToInt(convert).summaryStatistics();
  },

  summarizingDouble<T>(convert: (element: T) => double): Collector<T, SummaryStatistics<double>> {
    return (elements) => elements.mapToDouble(convert).summaryStatistics();
  },

  minBy<T>(comparator: Comparator<T>): Collector<T, Optional<T>> {
    return (elements) => elements.min(comparator);
  },

  maxBy<T>(comparator: Comparator<T>): Collector<T, Optional<T>> {
    return (elements) => elements.max(comparator);
  },

  reducing<T>(combine: (result: T, element: T) => T): Collector<T, Optional<T>> {
    return (elements) => elements.reduce(combine);
  },

  folding<T, R>(identity: R, convert: (element: T) => R, combine: (result: R, element: R) => R): Collector<T, R> {
    return (elements) => elements.map(convert).fold(identity, combine);
  },

  mapping<T, U, R>(convert: (element: T) => U, downstream: Collector<U, R>): Collector<T, R> {
    return (elements) => downstream(elements.map(convert));
  },

  collectingAndThen<T, U, R>(collector: Collector<T, U>, finish: (collected: U) => R): Collector<T, R> {
    return (elements) => finish(collector(elements));
  },
};
