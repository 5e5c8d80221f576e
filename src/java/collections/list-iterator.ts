import { IllegalStateException } from "../../values/exceptions.js";
import type { int } from "../../values/java-types.js";
import { NoSuchElementException } from "../lang/exceptions.js";
import { Cursor, checkRevision } from "./iterator.js";
import type { List } from "./list.js";

const NONE = -1;

export class ListIterator<E> extends Cursor<E> {
  readonly #list: List<E>;
  #position: int;
  #lastIndex = NONE;
  #revision: number;

  constructor(list: List<E>, position: int) {
    super();
    this.#list = list;
    this.#position = position;
    this.#revision = list.revision();
  }

  hasNext(): boolean {
    return this.#position !== this.#list.size();
  }

  hasPrevious(): boolean {
    return this.#position > 0;
  }

  nextIndex(): int {
    return this.#position;
  }

  previousIndex(): int {
    return this.#position - 1;
  }

  next(): E {
    const element = this.#visit(this.#position);
    this.#position++;
    return element;
  }

  previous(): E {
    const element = this.#visit(this.#position - 1);
    this.#position--;
    return element;
  }

  set(element: E): void {
    this.#list.set(this.#visited(), element);
  }

  override remove(): void {
    this.#list.removeAt(this.#visited());
    this.#continueAt(this.#lastIndex);
  }

  add(element: E): void {
    checkRevision(this.#list.revision(), this.#revision);
    this.#list.add(this.#position, element);
    this.#continueAt(this.#position + 1);
  }

  #visit(index: int): E {
    checkRevision(this.#list.revision(), this.#revision);
    if (index < 0 || index >= this.#list.size()) throw new NoSuchElementException();
    this.#lastIndex = index;
    return this.#list.get(index);
  }

  #visited(): int {
    if (this.#lastIndex === NONE) throw new IllegalStateException();
    checkRevision(this.#list.revision(), this.#revision);
    return this.#lastIndex;
  }

  #continueAt(position: int): void {
    this.#position = position;
    this.#lastIndex = NONE;
    this.#revision = this.#list.revision();
  }
}
