import { BoundedCache } from "../text/bounded-cache.js";
import { interned } from "../values/interned.js";
import { PropertyPathError } from "./errors.js";

/** An index, as in `lines[2]`, or a key, as in `value(colour)`. */
export type Subscript = number | string;

export interface Step {
  /** Empty where a subscript applies to the value before it, as the second one of `grid[1][2]` does. */
  readonly name: string;
  readonly subscript: Subscript | null;
}

export type PropertyPath = readonly Step[];

// Paths come from requests too, so neither their number nor their length may fill the cache.
const LONGEST_CACHED = 128;
const parsed = new BoundedCache((text) => parse(text).map(withInternedName), 4096);

/** Parses the notation of BeanUtils: `customer.address.city`, `lines[2].qty`, `sites(home).zip`. */
export function parsePath(text: string): PropertyPath {
  return text.length <= LONGEST_CACHED ? parsed.get(text) : parse(text);
}

function withInternedName({ name, subscript }: Step): Step {
  return { name: interned(name), subscript };
}

function parse(text: string): PropertyPath {
  const steps: Step[] = [];
  let start = 0;
  while (true) {
    const nameEnd = endOfName(text, start);
    const { subscript, end } = readSubscript(text, nameEnd);
    if (end === start) throw malformed(text, "a name is missing");
    steps.push({ name: text.slice(start, nameEnd), subscript });
    if (end === text.length) return steps;
    start = text[end] === "." ? end + 1 : end;
  }
}

/** The name with which a path begins, whether or not the rest is well formed. */
export function leadingName(text: string): string {
  return text.slice(0, endOfName(text, 0));
}

export function formatPath(path: PropertyPath): string {
  const needsDot = (step: Step, previous: Step | undefined): boolean =>
    previous !== undefined && (step.name !== "" || previous.subscript === null);
  return path.map((step, position) => (needsDot(step, path[position - 1]) ? "." : "") + formatStep(step)).join("");
}

function formatStep({ name, subscript }: Step): string {
  if (subscript === null) return name;
  return typeof subscript === "number" ? `${name}[${subscript}]` : `${name}(${subscript})`;
}

function endOfName(text: string, start: number): number {
  let end = start;
  while (end < text.length && text[end] !== "." && text[end] !== "[" && text[end] !== "(") end++;
  return end;
}

function readSubscript(text: string, start: number): { subscript: Subscript | null; end: number } {
  const opener = text[start];
  if (opener !== "[" && opener !== "(") return { subscript: null, end: start };
  const close = text.indexOf(opener === "[" ? "]" : ")", start);
  if (close < 0) throw malformed(text, `"${opener}" is not closed`);
  const content = text.slice(start + 1, close);
  if (opener === "(") return { subscript: content, end: close + 1 };
  if (!/^\d+$/.test(content)) throw malformed(text, "an index must be a whole number from 0 up");
  return { subscript: Number(content), end: close + 1 };
}

function malformed(text: string, reason: string): PropertyPathError {
  return new PropertyPathError(`"${text}" is not a property path: ${reason}.`);
}
