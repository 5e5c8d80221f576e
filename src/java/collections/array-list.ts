import { IllegalArgumentException } from "../../values/exceptions.js";
import type { int } from "../../values/java-types.js";
import { checkIndex } from "../lang/bounds.js";
import { Collection } from "./collection.js";
import { iterate, iteratorOf, type JavaIterator } from "./iterator.js";
import { List } from "./list.js";

export class ArrayList<E> extends List<E> {
  static {
    List.concreteClass = () => ArrayList;
    Collection.concreteClass = () => ArrayList;
  }

  #revision = 0;

  /** A number is a capacity, which means nothing here. */
  constructor(initial: Iterable<E> | int = 0) {
    super();
    if (typeof initial !== "number") for (const element of initial) this.push(element);
    else if (initial < 0) throw new IllegalArgumentException(`Illegal Capacity: ${initial}`);
  }

  size(): int {
    return this.length;
  }

  get(index: int): E {
    checkIndex(index, this.length);
    return this[index] as E;
  }

  override set(index: int, element: E): E {
    checkIndex(index, this.length);
    const previous = this[index] as E;
    this[index] = element;
    return previous;
  }

  override replaceRange(from: int, to: int, elements: readonly E[]): void {
    this.#revision++;
    const oldLength = this.length;
    const shift = elements.length - (to - from);
    // `splice` is slow on a subclass, and takes only so many arguments.
    for (let count = 0; count < shift; count++) this[oldLength + count] = elements[0] as E;
    if (shift > 0) for (let index = oldLength - 1; index >= to; index--) this[index + shift] = this[index] as E;
    if (shift < 0) {
      for (let index = to; index < oldLength; index++) this[index + shift] = this[index] as E;
      this.length = oldLength + shift;
    }
    for (let index = 0; index < elements.length; index++) this[from + index] = elements[index] as E;
  }

  override revision(): number {
    return this.#revision;
  }

  clone(): this {
    const copy = Reflect.construct(ArrayList, [], this.constructor) as this;
    return Object.assign(copy, this);
  }
}

/** Its iterators see the list as it was, whatever happens to it meanwhile. */
export class CopyOnWriteArrayList<E> extends ArrayList<E> {
  addIfAbsent(element: E): boolean {
    return !this.contains(element) && this.add(element);
  }

  override iterator(): JavaIterator<E> {
    return iteratorOf(this.slice());
  }

  override [Symbol.iterator](): ArrayIterator<E> {
    return iterate(this.iterator());
  }
}
