import { IllegalStateException } from "../../values/exceptions.js";
import {
  ConcurrentModificationException,
  NoSuchElementException,
  UnsupportedOperationException,
} from "../lang/exceptions.js";
import { declareClass, JavaInterface } from "../language/classes.js";

export abstract class JavaIterable<E> extends JavaInterface {
  abstract iterator(): JavaIterator<E>;

  forEach(action: (element: E) => void): void {
    for (const element of this) action(element);
  }

  [Symbol.iterator](): Iterator<E> {
    return iterate(this.iterator());
  }
}

export abstract class JavaIterator<E> extends JavaInterface {
  abstract hasNext(): boolean;
  abstract next(): E;

  remove(): void {
    throw new UnsupportedOperationException("remove");
  }

  [Symbol.iterator](): Iterator<E> {
    return iterate(this);
  }
}

export abstract class Enumeration<E> extends JavaInterface {
  abstract hasMoreElements(): boolean;
  abstract nextElement(): E;

  [Symbol.iterator](): Iterator<E> {
    return iterate(this);
  }
}

/** The library's iterators are enumerations too. */
export abstract class Cursor<E> extends JavaIterator<E> implements Enumeration<E> {
  static {
    declareClass(Cursor, "java.util.Iterator", Enumeration);
  }

  hasMoreElements(): boolean {
    return this.hasNext();
  }

  nextElement(): E {
    return this.next();
  }
}

/** The collection behind an iterator. */
export interface Source<E> {
  /** Changes when the collection gains or loses elements. */
  revision(): number;
  remove(element: E): void;
}

/** Looks one element ahead, as the iterators of Java's maps do: a change after the last element goes unnoticed. */
class LookAhead<E> extends Cursor<E> {
  readonly #elements: Iterator<E>;
  readonly #source: Source<E> | undefined;
  #revision: number | undefined;
  #ahead: IteratorResult<E>;
  #last: IteratorYieldResult<E> | undefined;

  constructor(elements: Iterable<E>, source?: Source<E>) {
    super();
    this.#elements = elements[Symbol.iterator]();
    this.#source = source;
    this.#revision = source?.revision();
    this.#ahead = this.#elements.next();
  }

  hasNext(): boolean {
    return !this.#ahead.done;
  }

  next(): E {
    checkRevision(this.#source?.revision(), this.#revision);
    if (this.#ahead.done) throw new NoSuchElementException();
    this.#last = this.#ahead;
    this.#ahead = this.#elements.next();
    return this.#last.value;
  }

  override remove(): void {
    if (this.#source === undefined) throw new UnsupportedOperationException("remove");
    if (this.#last === undefined) throw new IllegalStateException();
    checkRevision(this.#source.revision(), this.#revision);
    this.#source.remove(this.#last.value);
    this.#revision = this.#source.revision();
    this.#last = undefined;
  }
}

export class MappedIterator<From, To> extends Cursor<To> {
  constructor(
    private readonly inner: JavaIterator<From>,
    private readonly convert: (element: From) => To,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.inner.hasNext();
  }

  next(): To {
    return this.convert(this.inner.next());
  }

  override remove(): void {
    this.inner.remove();
  }
}

export function checkRevision(actual: number | undefined, expected: number | undefined): void {
  if (actual !== expected) throw new ConcurrentModificationException();
}

export function failFastIterator<E>(elements: Iterable<E>, source: Source<E>): Cursor<E> {
  return new LookAhead(elements, source);
}

/** Java's `Iterator` and `Enumeration` over anything iterable. */
export function iteratorOf<E>(elements: Iterable<E>): Cursor<E> {
  return new LookAhead(elements);
}

/** Lets `for…of` walk what is left in a Java `Iterator` or `Enumeration`. */
export function* iterate<E>(iterator: JavaIterator<E> | Enumeration<E>): Generator<E, undefined> {
  if ("hasNext" in iterator) while (iterator.hasNext()) yield iterator.next();
  else while (iterator.hasMoreElements()) yield iterator.nextElement();
}
