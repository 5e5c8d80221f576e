import type { int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { NoSuchElementException } from "../lang/exceptions.js";
import { equals, hashCode, requireNonNull } from "../lang/objects.js";

/** Also stands for `OptionalInt`, `OptionalLong` and `OptionalDouble`. */
export class Optional<T> {
  private constructor(private readonly value: T | null) {}

  static empty<T>(): Optional<T> {
    return new Optional<T>(null);
  }

  static of<T>(value: T): Optional<T> {
    return new Optional<T>(requireNonNull(value));
  }

  static ofNullable<T>(value: T | null | undefined): Optional<T> {
    return new Optional<T>(value ?? null);
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  get(): T {
    return this.orElseThrow();
  }

  ifPresent(action: (value: T) => void): void {
    if (this.value !== null) action(this.value);
  }

  ifPresentOrElse(action: (value: T) => void, otherwise: () => void): void {
    if (this.value === null) otherwise();
    else action(this.value);
  }

  filter(test: (value: T) => boolean): Optional<T> {
    return this.value === null || test(this.value) ? this : Optional.empty();
  }

  map<R>(convert: (value: T) => R | null): Optional<R> {
    return this.flatMap((value) => Optional.ofNullable(convert(value)));
  }

  flatMap<R>(convert: (value: T) => Optional<R>): Optional<R> {
    return this.value === null ? Optional.empty() : convert(this.value);
  }

  orElse(fallback: T): T {
    return this.value ?? fallback;
  }

  orElseGet(fallback: () => T): T {
    return this.value ?? fallback();
  }

  orElseThrow(makeError: () => unknown = () => new NoSuchElementException("No value present")): T {
    if (this.value === null) throw makeError();
    return this.value;
  }

  equals(other: unknown): boolean {
    return other instanceof Optional && equals(this.value, other.value);
  }

  hashCode(): int {
    return hashCode(this.value);
  }

  toString(): string {
    return this.value === null ? "Optional.empty" : `Optional[${toText(this.value)}]`;
  }
}
