import type { double, int, long } from "../../values/java-types.js";
import { type Comparator, orderingOf } from "../collections/comparator.js";
import { type Cursor, iteratorOf } from "../collections/iterator.js";
import { IllegalStateException } from "../lang/exceptions.js";
import { type Arithmetic, DOUBLES, INTS, LONGS, SummaryStatistics } from "./arithmetic.js";
import type { Collector } from "./collectors.js";
import { Optional } from "./optional.js";
import * as steps from "./steps.js";

/** Lazy and good for one use, as Java's streams are. */
export class Stream<T> {
  readonly #elements: Iterable<T>;
  #used = false;

  constructor(elements: Iterable<T>) {
    this.#elements = elements;
  }

  static of<T>(...elements: T[]): Stream<T> {
    return new Stream(elements);
  }

  static concat<T>(first: Stream<T>, second: Stream<T>): Stream<T> {
    return new Stream(steps.flatten([first, second]));
  }

  static iterate<T>(seed: T, next: (previous: T) => T): Stream<T> {
    return new Stream(steps.succession(() => seed, next));
  }

  static generate<T>(next: () => T): Stream<T> {
    return new Stream(steps.succession(next, next));
  }

  filter(test: (element: T) => boolean): this {
    return this.like(steps.filter(this, test));
  }

  peek(action: (element: T) => void): this {
    return this.filter((element) => {
      action(element);
      return true;
    });
  }

  distinct(): this {
    return this.like(steps.distinct(this));
  }

  sorted(comparator?: Comparator<T>): this {
    return this.like(steps.sorted(this, orderingOf(comparator)));
  }

  limit(count: long | int): this {
    return this.like(steps.limit(this, Number(count)));
  }

  skip(count: long | int): this {
    let seen = 0;
    return this.filter(() => ++seen > count);
  }

  map<R>(convert: (element: T) => R): Stream<R> {
    return new Stream(steps.map(this, convert));
  }

  flatMap<R>(expand: (element: T) => Iterable<R> | null): Stream<R> {
    return new Stream(steps.flatten(steps.map(this, expand)));
  }

  mapToInt(convert: (element: T) => int): NumberStream<int> {
    return new NumberStream(steps.map(this, convert), INTS);
  }

  mapToLong(convert: (element: T) => long): NumberStream<long> {
    return new NumberStream(steps.map(this, convert), LONGS);
  }

  mapToDouble(convert: (element: T) => double): NumberStream<double> {
    return new NumberStream(steps.map(this, convert), DOUBLES);
  }

  forEach(action: (element: T) => void): void {
    for (const element of this) action(element);
  }

  collect<R>(collector: Collector<T, R>): R {
    return collector(this);
  }

  collectInto<R>(make: () => R, add: (target: R, element: T) => void, _combine?: unknown): R {
    const target = make();
    for (const element of this) add(target, element);
    return target;
  }

  toArray(_make?: unknown): T[] {
    return [...this];
  }

  /** Java's `reduce` with an identity. */
  fold<R>(identity: R, combine: (result: R, element: T) => R, _merge?: unknown): R {
    return this.toArray().reduce((result, element) => combine(result, element), identity);
  }

  reduce(combine: (result: T, element: T) => T): Optional<T> {
    const elements = this.toArray();
    return elements.length === 0 ? Optional.empty() : Optional.of(elements.reduce((a, b) => combine(a, b)));
  }

  min(comparator?: Comparator<T>): Optional<T> {
    return this.reduce((least, element) => (orderingOf(comparator)(least, element) <= 0 ? least : element));
  }

  max(comparator?: Comparator<T>): Optional<T> {
    return this.reduce((most, element) => (orderingOf(comparator)(most, element) >= 0 ? most : element));
  }

  count(): long {
    return BigInt(this.toArray().length);
  }

  anyMatch(test: (element: T) => boolean): boolean {
    for (const element of this) if (test(element)) return true;
    return false;
  }

  allMatch(test: (element: T) => boolean): boolean {
    return !this.anyMatch((element) => !test(element));
  }

  noneMatch(test: (element: T) => boolean): boolean {
    return !this.anyMatch(test);
  }

  findFirst(): Optional<T> {
    for (const element of this) return Optional.of(element);
    return Optional.empty();
  }

  iterator(): Cursor<T> {
    return iteratorOf(this);
  }

  [Symbol.iterator](): Iterator<T> {
    if (this.#used) throw new IllegalStateException("stream has already been operated upon or closed");
    this.#used = true;
    return this.#elements[Symbol.iterator]();
  }

  /** A stream of the same class. */
  protected like(elements: Iterable<T>): this {
    return new Stream(elements) as this;
  }
}

/** `IntStream`, `LongStream` and `DoubleStream`. */
export class NumberStream<N extends number | bigint> extends Stream<N> {
  constructor(
    elements: Iterable<N>,
    private readonly arithmetic: Arithmetic<N>,
  ) {
    super(elements);
  }

  static ofInts(elements: Iterable<int>): NumberStream<int> {
    return new NumberStream(elements, INTS);
  }

  static ofLongs(elements: Iterable<long>): NumberStream<long> {
    return new NumberStream(elements, LONGS);
  }

  static ofDoubles(elements: Iterable<double>): NumberStream<double> {
    return new NumberStream(elements, DOUBLES);
  }

  static range(from: int, to: int): NumberStream<int> {
    const ascending = Stream.iterate(from, (previous) => previous + 1);
    return NumberStream.ofInts(ascending.limit(Math.max(0, to - from)));
  }

  static rangeClosed(from: int, to: int): NumberStream<int> {
    return NumberStream.range(from, to + 1);
  }

  sum(): N {
    return this.arithmetic.sum(this.toArray());
  }

  average(): Optional<double> {
    const statistics = this.summaryStatistics();
    return statistics.getCount() === 0n ? Optional.empty() : Optional.of(statistics.getAverage());
  }

  summaryStatistics(): SummaryStatistics<N> {
    return new SummaryStatistics(this.toArray(), this.arithmetic);
  }

  protected override like(elements: Iterable<N>): this {
    return new NumberStream(elements, this.arithmetic) as this;
  }
}
