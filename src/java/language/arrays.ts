import type { int } from "../../values/java-types.js";
import { ArrayIndexOutOfBoundsException, NegativeArraySizeException } from "../lang/exceptions.js";

export function at<T>(array: readonly T[], index: int): T {
  return array[checkIndex(array, index)] as T;
}

export function setAt<T>(array: T[], index: int, element: T): T {
  array[checkIndex(array, index)] = element;
  return element;
}

/** A JavaScript array would grow, or answer `undefined`. */
export function checkIndex(array: readonly unknown[], index: int): int {
  if (index >= 0 && index < array.length) return index;
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${array.length}`);
}

/** `element` is the value of every element, or a function that makes each row. */
export function newArray<T>(length: int, element: T | (() => T)): T[] {
  if (length < 0) throw new NegativeArraySizeException(String(length));
  return element instanceof Function ? Array.from({ length }, element) : new Array<T>(length).fill(element);
}
