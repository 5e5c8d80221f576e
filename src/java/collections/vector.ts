import type { int } from "../../values/java-types.js";
import { ArrayIndexOutOfBoundsException, EmptyStackException, NoSuchElementException } from "../lang/exceptions.js";
import { ArrayList } from "./array-list.js";
import { type Cursor, iteratorOf } from "./iterator.js";

export class Vector<E> extends ArrayList<E> {
  override get(index: int): E {
    if (index >= 0 && index < this.length) return this[index] as E;
    throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
  }

  elementAt(index: int): E {
    return this.get(index);
  }

  firstElement(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.get(0);
  }

  lastElement(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.get(this.length - 1);
  }

  elements(): Cursor<E> {
    return iteratorOf(this.values());
  }

  addElement(element: E): void {
    this.add(element);
  }

  insertElementAt(element: E, index: int): void {
    this.add(index, element);
  }

  setElementAt(element: E, index: int): void {
    this.set(index, element);
  }

  setSize(size: int): void {
    const padding = new Array(Math.max(0, size - this.length)).fill(null);
    this.replaceRange(Math.min(size, this.length), this.length, padding);
  }
}

export class Stack<E> extends Vector<E> {
  /** Java's `push`, which returns the element. */
  pushItem(element: E): E {
    this.add(element);
    return element;
  }

  peek(): E {
    if (this.isEmpty()) throw new EmptyStackException();
    return this.lastElement();
  }

  override pop(): E {
    const top = this.peek();
    this.removeAt(this.length - 1);
    return top;
  }

  /** Counts from 1 at the top. */
  search(element: unknown): int {
    const index = this.lastIndexOf(element);
    return index < 0 ? -1 : this.length - index;
  }
}
