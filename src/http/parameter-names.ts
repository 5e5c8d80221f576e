import { interned } from "../values/interned.js";

const LONGEST_KEPT = 64;
const PLACES = 4096;

/** By the hash of their bytes. A newcomer takes the place of the name that was there. */
const recent = new Array<string>(PLACES).fill("");

/**
 * The text of an ASCII parameter name. A form sends the same names every time, and each is then looked up several
 * times. That is far cheaper with a string that the engine knows than with a new one.
 */
export function asciiName(bytes: Buffer, start: number, end: number): string {
  if (end - start > LONGEST_KEPT) return bytes.toString("latin1", start, end);
  let place = 0;
  for (let index = start; index < end; index++) place = (place * 31 + (bytes[index] as number)) & (PLACES - 1);
  const known = recent[place] as string;
  if (spells(known, bytes, start, end)) return known;
  const name = interned(bytes.toString("latin1", start, end));
  recent[place] = name;
  return name;
}

function spells(name: string, bytes: Buffer, start: number, end: number): boolean {
  if (name.length !== end - start) return false;
  for (let index = start; index < end; index++) if (name.charCodeAt(index - start) !== bytes[index]) return false;
  return true;
}
