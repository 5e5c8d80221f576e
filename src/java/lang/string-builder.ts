import type { char, int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { checkStringIndex, checkStringRange } from "./bounds.js";

export type CharSequence = string | StringBuilder;

/** Also stands for `StringBuffer`. A number is appended as an `int`; box or print a `double` first. */
export class StringBuilder {
  private text: string;

  /** A number is a capacity, which means nothing here. */
  constructor(initial: CharSequence | int = "") {
    this.text = typeof initial === "number" ? "" : initial.toString();
  }

  append(value: unknown): this {
    this.text += toText(value);
    return this;
  }

  insert(index: int, value: unknown): this {
    checkStringRange(index, index, this.text.length);
    return this.replace(index, index, toText(value));
  }

  /** The end may lie beyond the text. */
  replace(start: int, end: int, text: string): this {
    checkStringRange(start, Math.min(end, this.text.length), this.text.length);
    this.text = this.text.slice(0, start) + text.toString() + this.text.slice(end);
    return this;
  }

  delete(start: int, end: int): this {
    return this.replace(start, end, "");
  }

  deleteCharAt(index: int): this {
    checkStringIndex(index, this.text.length);
    return this.replace(index, index + 1, "");
  }

  setCharAt(index: int, character: char): void {
    checkStringIndex(index, this.text.length);
    this.replace(index, index + 1, character);
  }

  setLength(length: int): void {
    checkStringRange(0, length, Math.max(length, this.text.length));
    this.text = this.text.slice(0, length).padEnd(length, "\0");
  }

  reverse(): this {
    this.text = Array.from(this.text).reverse().join("");
    return this;
  }

  length(): int {
    return this.text.length;
  }

  isEmpty(): boolean {
    return this.text === "";
  }

  charAt(index: int): char {
    checkStringIndex(index, this.text.length);
    return this.text.charAt(index);
  }

  substring(start: int, end: int = this.text.length): string {
    checkStringRange(start, end, this.text.length);
    return this.text.slice(start, end);
  }

  indexOf(text: string, from: int = 0): int {
    return this.text.indexOf(text.toString(), from);
  }

  lastIndexOf(text: string, from: int = this.text.length): int {
    return from < 0 ? -1 : this.text.lastIndexOf(text.toString(), from);
  }

  toString(): string {
    return this.text;
  }
}

export class StringBuffer extends StringBuilder {}

export function isCharSequence(value: unknown): value is CharSequence {
  return typeof value === "string" || value instanceof StringBuilder;
}
