import { interned } from "../values/interned.js";

const LONGEST_KEPT = 64;
const PLACES = 32_768;
/** How far a name may stand from the place that its hash gives it. */
const REACH = 4;

/** By the hash of their bytes. A newcomer that finds no room takes the place of the name that was there. */
const recent = new Array<string>(PLACES + REACH).fill("");

/**
 * The text of an ASCII parameter name. A form sends the same names every time, and each is then looked up several
 * times. That is far cheaper with a string that the engine knows than with a new one.
 */
export function asciiName(bytes: Buffer, start: number, end: number, hash: number): string {
  if (end - start > LONGEST_KEPT) return bytes.toString("latin1", start, end);
  const home = (hash ^ (hash >>> 16)) & (PLACES - 1);
  let place = home;
  for (; place < home + REACH && recent[place] !== ""; place++) {
    const known = recent[place] as string;
    if (spells(known, bytes, start, end)) return known;
  }
  const name = interned(bytes.toString("latin1", start, end));
  recent[place < home + REACH ? place : home] = name;
  return name;
}

/** One step of FNV-1a, which spreads names that differ only in an index. The hash of no bytes is 0. */
export function hashWith(hash: number, byte: number): number {
  return Math.imul(hash ^ byte, 0x01000193);
}

function spells(name: string, bytes: Buffer, start: number, end: number): boolean {
  if (name.length !== end - start) return false;
  for (let index = start; index < end; index++) if (name.charCodeAt(index - start) !== bytes[index]) return false;
  return true;
}
