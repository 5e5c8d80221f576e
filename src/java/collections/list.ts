import { IllegalArgumentException } from "../../values/exceptions.js";
import type { int } from "../../values/java-types.js";
import { checkIndex, checkPosition } from "../lang/bounds.js";
import { equals, hashOfAll } from "../lang/objects.js";
import { declareClass } from "../language/classes.js";
import { Stream } from "../streams/stream.js";
import { indexedThroughMethods } from "./array-facade.js";
import { Collection, copyToArray, printElements, refuseChange } from "./collection.js";
import { type Comparator, orderingOf } from "./comparator.js";
import { checkRevision, iterate, type JavaIterator } from "./iterator.js";
import { ListIterator } from "./list-iterator.js";

/** An array with the methods of `java.util.List`, so pages, binding and plain TypeScript can all use it. */
export abstract class List<E> extends Array<E> implements Collection<E> {
  /** The class that binding makes for a property of this type. That class sets it, since it cannot be imported here. */
  declare static concreteClass: () => object;

  static {
    declareClass(List, "java.util.List", Collection);
  }

  /** `map`, `filter` and `slice` give plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  abstract size(): int;
  abstract get(index: int): E;

  set(_index: int, _element: E): E {
    return refuseChange();
  }

  /** Every change of size comes down to this. */
  replaceRange(_from: int, _to: int, _elements: readonly E[]): void {
    refuseChange();
  }

  /** Changes when the list gains or loses elements. */
  revision(): number {
    return 0;
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }

  containsAll(elements: Iterable<unknown>): boolean {
    return Array.from(elements).every((element) => this.contains(element));
  }

  override indexOf(element: unknown, from: int = 0): int {
    return this.findIndex((known, index) => index >= from && equals(element, known));
  }

  override lastIndexOf(element: unknown, from: int = this.length): int {
    return this.findLastIndex((known, index) => index <= from && equals(element, known));
  }

  // Collection's own signature comes last, because TypeScript infers a type argument from the last one.
  add(index: int, element: E): boolean;
  add(element: E): boolean;
  add(...parameters: [element: E] | [index: int, element: E]): boolean {
    if (parameters.length === 1) return insert(this, this.size(), parameters);
    return insert(this, parameters[0], [parameters[1]]);
  }

  addAll(index: int, elements: Iterable<E>): boolean;
  addAll(elements: Iterable<E>): boolean;
  addAll(...parameters: [elements: Iterable<E>] | [index: int, elements: Iterable<E>]): boolean {
    if (parameters.length === 1) return insert(this, this.size(), [...parameters[0]]);
    return insert(this, parameters[0], [...parameters[1]]);
  }

  /** Java's `remove(int)`. */
  removeAt(index: int): E {
    checkIndex(index, this.size());
    const removed = this.get(index);
    this.replaceRange(index, index + 1, []);
    return removed;
  }

  remove(element: unknown): boolean {
    const index = this.indexOf(element);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeAll(elements: Collection<unknown>): boolean {
    return this.removeIf((element) => elements.contains(element));
  }

  retainAll(elements: Collection<unknown>): boolean {
    return this.removeIf((element) => !elements.contains(element));
  }

  removeIf(test: (element: E) => boolean): boolean {
    const kept = this.filter((element) => !test(element));
    if (kept.length === this.size()) return false;
    this.replaceRange(0, this.size(), kept);
    return true;
  }

  clear(): void {
    this.replaceRange(0, this.size(), []);
  }

  replaceAll(replace: (element: E) => E): void {
    for (let index = 0; index < this.size(); index++) this.set(index, replace(this.get(index)));
  }

  /** Without a comparator the order is Java's natural one, not JavaScript's by text. */
  override sort(comparator?: Comparator<E> | null): this {
    const sorted = this.toSorted(orderingOf(comparator));
    for (const [index, element] of sorted.entries()) this.set(index, element);
    return this;
  }

  subList(from: int, to: int): List<E> {
    checkPosition(from, Number.MAX_SAFE_INTEGER);
    checkPosition(to, this.size());
    if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
    return new SubList(this, from, to - from);
  }

  iterator(): JavaIterator<E> {
    return new ListIterator(this, 0);
  }

  listIterator(index: int = 0): ListIterator<E> {
    checkPosition(index, this.size());
    return new ListIterator(this, index);
  }

  override [Symbol.iterator](): ArrayIterator<E> {
    return iterate(new ListIterator(this, 0));
  }

  toArray(): E[];
  toArray<T>(target: T[]): T[];
  toArray(target?: unknown[]): unknown[] {
    return copyToArray(this, target);
  }

  stream(): Stream<E> {
    return new Stream(this);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof List) || other.size() !== this.size()) return false;
    return this.every((element, index) => equals(element, other.get(index)));
  }

  hashCode(): int {
    return hashOfAll(this);
  }

  toJSON(): E[] {
    return this.toArray();
  }

  override toString(): string {
    return printElements(this);
  }
}

function insert<E>(list: List<E>, index: int, elements: readonly E[]): boolean {
  checkPosition(index, list.size());
  list.replaceRange(index, index, elements);
  return elements.length > 0;
}

/** A list that keeps its elements elsewhere. Its `length` and `[index]` ask `size` and `get`. */
export abstract class AbstractList<E> extends List<E> {
  constructor() {
    super();
    // biome-ignore lint/correctness/noConstructorReturn: only a proxy can answer for `length` and indexes.
    return indexedThroughMethods(this);
  }
}

class SubList<E> extends AbstractList<E> {
  readonly #whole: List<E>;
  readonly #offset: int;
  #size: int;
  #revision: number;

  constructor(whole: List<E>, offset: int, size: int) {
    super();
    this.#whole = whole;
    this.#offset = offset;
    this.#size = size;
    this.#revision = whole.revision();
  }

  size(): int {
    checkRevision(this.#whole.revision(), this.#revision);
    return this.#size;
  }

  get(index: int): E {
    checkIndex(index, this.size());
    return this.#whole.get(this.#offset + index);
  }

  override set(index: int, element: E): E {
    checkIndex(index, this.size());
    return this.#whole.set(this.#offset + index, element);
  }

  override replaceRange(from: int, to: int, elements: readonly E[]): void {
    this.#whole.replaceRange(this.#offset + from, this.#offset + to, elements);
    this.#size += elements.length - (to - from);
    this.#revision = this.#whole.revision();
  }

  override revision(): number {
    return this.#whole.revision();
  }
}
