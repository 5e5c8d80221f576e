import {
  ArrayIndexOutOfBoundsException,
  IndexOutOfBoundsException,
  StringIndexOutOfBoundsException,
} from "./exceptions.js";

export function checkIndex(index: number, length: number): void {
  if (index >= 0 && index < length) return;
  throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

/** A position lies between elements, so it may equal the size. */
export function checkPosition(index: number, size: number): void {
  if (index < 0 || index > size) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
}

export function checkArrayRange(start: number, end: number, length: number): void {
  if (start >= 0 && start <= end && end <= length) return;
  throw new ArrayIndexOutOfBoundsException(`Range [${start}, ${end}) out of bounds for length ${length}`);
}

export function checkStringIndex(index: number, length: number): void {
  if (index < 0 || index >= length) throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
}

export function checkStringRange(start: number, end: number, length: number): void {
  if (start >= 0 && start <= end && end <= length) return;
  throw new StringIndexOutOfBoundsException(`begin ${start}, end ${end}, length ${length}`);
}
