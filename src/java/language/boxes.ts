import { NullPointerException } from "../../values/exceptions.js";
import { JavaDouble, JavaFloat } from "../../values/floating-point.js";
import type { char, double, float } from "../../values/java-types.js";

/** A `char` where no declaration tells it from a string. There is one for each letter, so `===` compares them. */
export class JavaChar {
  static readonly #known = new Map<char, JavaChar>();

  private constructor(readonly value: char) {}

  static of(value: char): JavaChar {
    const box = JavaChar.#known.get(value) ?? new JavaChar(value);
    JavaChar.#known.set(value, box);
    return box;
  }

  toString(): string {
    return this.value;
  }
}

export function boxDouble(value: double): JavaDouble;
export function boxDouble(value: double | null): JavaDouble | null;
export function boxDouble(value: double | null): JavaDouble | null {
  return value === null ? null : new JavaDouble(value);
}

export function boxFloat(value: float): JavaFloat;
export function boxFloat(value: float | null): JavaFloat | null;
export function boxFloat(value: float | null): JavaFloat | null {
  return value === null ? null : new JavaFloat(value);
}

export function boxChar(value: char): JavaChar;
export function boxChar(value: char | null): JavaChar | null;
export function boxChar(value: char | null): JavaChar | null {
  return value === null ? null : JavaChar.of(value);
}

type Unboxed<T> = T extends JavaDouble | JavaChar ? T["value"] : T;

export function unboxOrNull<T>(wrapper: T): Unboxed<T> {
  return (wrapper instanceof JavaDouble || wrapper instanceof JavaChar ? wrapper.value : wrapper) as Unboxed<T>;
}

/** The primitive in a wrapper, which must not be null. */
export function unbox<T>(wrapper: T | null): Unboxed<T> {
  return unboxOrNull(notNull(wrapper));
}

export function notNull<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new NullPointerException();
  return value;
}
