import type { int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { UnsupportedOperationException } from "../lang/exceptions.js";
import { equals, hashCode } from "../lang/objects.js";
import { Stream } from "../streams/stream.js";
import { JavaIterable } from "./iterator.js";

/** Fills the target if the elements fit, as `toArray(T[])` does. */
export function copyToArray(elements: Iterable<unknown>, target: unknown[] = []): unknown[] {
  const copy = Array.from(elements);
  if (target.length < copy.length) return copy;
  if (target.length > copy.length) copy.push(null);
  return Object.assign(target, copy);
}

export function printElements(elements: Iterable<unknown>): string {
  const printed = Array.from(elements, (element) => (element === elements ? "(this Collection)" : toText(element)));
  return `[${printed.join(", ")}]`;
}

export function refuseChange(): never {
  throw new UnsupportedOperationException();
}

/** Also stands for `AbstractCollection`. Lists only implement it, since they descend from `Array`. */
export abstract class Collection<E> extends JavaIterable<E> {
  /** The class that binding makes for a property of this type. That class sets it, since it cannot be imported here. */
  declare static concreteClass: () => object;

  abstract size(): int;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(element: unknown): boolean {
    return this.stream().anyMatch((known) => equals(element, known));
  }

  containsAll(elements: Iterable<unknown>): boolean {
    return Array.from(elements).every((element) => this.contains(element));
  }

  add(_element: E): boolean {
    return refuseChange();
  }

  addAll(elements: Iterable<E>): boolean {
    return Array.from(elements, (element) => this.add(element)).includes(true);
  }

  remove(element: unknown): boolean {
    for (const iterator = this.iterator(); iterator.hasNext(); ) {
      if (!equals(element, iterator.next())) continue;
      iterator.remove();
      return true;
    }
    return false;
  }

  removeAll(elements: Collection<unknown>): boolean {
    return this.removeIf((element) => elements.contains(element));
  }

  retainAll(elements: Collection<unknown>): boolean {
    return this.removeIf((element) => !elements.contains(element));
  }

  removeIf(test: (element: E) => boolean): boolean {
    const before = this.size();
    for (const iterator = this.iterator(); iterator.hasNext(); ) {
      if (test(iterator.next())) iterator.remove();
    }
    return this.size() !== before;
  }

  clear(): void {
    this.removeIf(() => true);
  }

  toArray(): E[];
  toArray<T>(target: T[]): T[];
  toArray(target?: unknown[]): unknown[] {
    return copyToArray(this, target);
  }

  stream(): Stream<E> {
    return new Stream(this);
  }

  toJSON(): E[] {
    return this.toArray();
  }

  override toString(): string {
    return printElements(this);
  }
}

export abstract class JavaSet<E> extends Collection<E> {
  /** Java walks the smaller side, which shows when a sorted set has an equality of its own. */
  override removeAll(elements: Collection<unknown>): boolean {
    if (this.size() <= elements.size()) return super.removeAll(elements);
    return Array.from(elements, (element) => this.remove(element)).includes(true);
  }

  equals(other: unknown): boolean {
    return other instanceof JavaSet && other.size() === this.size() && this.containsAll(other);
  }

  hashCode(): int {
    return Array.from(this, hashCode).reduce((sum, hash) => (sum + hash) | 0, 0);
  }
}
