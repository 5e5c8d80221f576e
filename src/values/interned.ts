/**
 * The engine's one copy of a text, as literals and property names are. A `Map` finds such a key by its address;
 * one that was cut out of a file is compared letter by letter, which takes several times as long.
 * The copy keeps nothing else alive.
 */
export function interned(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
