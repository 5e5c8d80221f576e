import type { int } from "../../values/java-types.js";
import { NoSuchElementException } from "../lang/exceptions.js";
import { compareTo, requireNonNull } from "../lang/objects.js";
import { declareClass } from "../language/classes.js";
import { ArrayList } from "./array-list.js";
import { Collection } from "./collection.js";
import { type Comparator, orderingOf } from "./comparator.js";
import { failFastIterator, JavaIterator } from "./iterator.js";
import type { ListIterator } from "./list-iterator.js";

export abstract class Queue<E> extends Collection<E> {
  abstract offer(element: E): boolean;
  abstract peek(): E | null;
  abstract poll(): E | null;
  /** Java's `element()`. */
  abstract getFirst(): E;
  /** Java's `remove()`. */
  abstract removeFirst(): E;
}

/** Java's `push` and `pop` are `addFirst` and `removeFirst`; those names keep the meaning they have for arrays. */
export class LinkedList<E> extends ArrayList<E> implements Queue<E> {
  static {
    declareClass(LinkedList, "java.util.LinkedList", Queue);
  }

  addFirst(element: E): void {
    this.add(0, element);
  }

  addLast(element: E): void {
    this.add(element);
  }

  offer(element: E): boolean {
    return this.add(element);
  }

  getFirst(): E {
    return nonEmpty(this).get(0);
  }

  getLast(): E {
    return nonEmpty(this).get(this.length - 1);
  }

  removeFirst(): E {
    return nonEmpty(this).removeAt(0);
  }

  removeLast(): E {
    return nonEmpty(this).removeAt(this.length - 1);
  }

  peek(): E | null {
    return this.at(0) ?? null;
  }

  peekLast(): E | null {
    return this.at(-1) ?? null;
  }

  poll(): E | null {
    return this.isEmpty() ? null : this.removeFirst();
  }

  pollLast(): E | null {
    return this.isEmpty() ? null : this.removeLast();
  }

  descendingIterator(): JavaIterator<E> {
    return new Backwards(this.listIterator(this.length));
  }
}

class Backwards<E> extends JavaIterator<E> {
  constructor(private readonly position: ListIterator<E>) {
    super();
  }

  hasNext(): boolean {
    return this.position.hasPrevious();
  }

  next(): E {
    return this.position.previous();
  }

  override remove(): void {
    this.position.remove();
  }
}

export class ArrayDeque<E> extends LinkedList<E> {}

function nonEmpty<C extends Collection<unknown>>(collection: C): C {
  if (collection.isEmpty()) throw new NoSuchElementException();
  return collection;
}

/** A binary heap, so that it prints and breaks ties as Java's does. */
export class PriorityQueue<E> extends Queue<E> {
  readonly #heap: E[] = [];
  readonly #order: Comparator<E>;
  #revision = 0;

  constructor(initial?: Iterable<E> | int | Comparator<E>, comparator?: Comparator<E>) {
    super();
    const isElements = typeof initial === "object" && Symbol.iterator in initial;
    this.#order = orderingOf(isElements || typeof initial === "number" ? comparator : initial);
    if (isElements) for (const element of initial) this.#heap.push(element);
    for (let index = (this.#heap.length >> 1) - 1; index >= 0; index--) this.#sink(index);
  }

  comparator(): Comparator<E> | null {
    return this.#order === compareTo ? null : this.#order;
  }

  size(): int {
    return this.#heap.length;
  }

  iterator(): JavaIterator<E> {
    const remove = (element: E) => this.#removeAt(this.#heap.indexOf(element));
    return failFastIterator([...this.#heap], { revision: () => this.#revision, remove });
  }

  override add(element: E): boolean {
    this.#revision++;
    this.#raise(this.#heap.push(requireNonNull(element)) - 1);
    return true;
  }

  offer(element: E): boolean {
    return this.add(element);
  }

  peek(): E | null {
    return this.#heap[0] ?? null;
  }

  poll(): E | null {
    return this.isEmpty() ? null : this.removeFirst();
  }

  getFirst(): E {
    return nonEmpty(this).#heap[0] as E;
  }

  removeFirst(): E {
    const first = this.getFirst();
    this.#removeAt(0);
    return first;
  }

  #removeAt(index: int): void {
    this.#revision++;
    const last = this.#heap.pop() as E;
    if (index === this.#heap.length) return;
    this.#heap[index] = last;
    this.#sink(index);
    this.#raise(index);
  }

  #raise(index: int): void {
    const parent = (index - 1) >> 1;
    if (index === 0 || !this.#precedes(index, parent)) return;
    this.#swap(index, parent);
    this.#raise(parent);
  }

  #sink(index: int): void {
    const left = 2 * index + 1;
    const child = this.#precedes(left + 1, left) ? left + 1 : left;
    if (!this.#precedes(child, index)) return;
    this.#swap(index, child);
    this.#sink(child);
  }

  #precedes(index: int, other: int): boolean {
    return index < this.#heap.length && this.#order(this.#heap[index] as E, this.#heap[other] as E) < 0;
  }

  #swap(index: int, other: int): void {
    [this.#heap[index], this.#heap[other]] = [this.#heap[other] as E, this.#heap[index] as E];
  }
}
