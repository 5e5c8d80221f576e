import { characterEntitiesHtml4 } from "character-entities-html4";
import { unicodeEscape } from "../util/properties.js";

type Text = string | null;
type Table = ReadonlyMap<string, string>;

const XML_ENTITIES: Table = new Map(Object.entries({ quot: '"', amp: "&", lt: "<", gt: ">", apos: "'" }));
const HTML_ENTITIES: Table = new Map(Object.entries(characterEntitiesHtml4));
const CONTROLS: Readonly<Record<string, string>> = { "\b": "b", "\t": "t", "\n": "n", "\f": "f", "\r": "r" };

/** commons-lang 2 writes what is beyond ASCII and has no name as a number; version 3 leaves it. */
function escaper(entities: Table, numbersTheRest: boolean): (text: Text) => Text {
  const names = new Map(Array.from(entities, ([name, letter]) => [letter, name]));
  const spell = (letter: string): string => {
    if (names.has(letter)) return `&${names.get(letter)};`;
    return numbersTheRest && letter > "\x7f" ? `&#${letter.codePointAt(0)};` : letter;
  };
  return (text) => text?.replace(/["&'<>\u0080-\u{10ffff}]/gu, spell) ?? null;
}

function unescaper(entities: Table): (text: Text) => Text {
  const read = (whole: string, number?: string, name = ""): string => {
    if (number === undefined) return entities.get(name) ?? whole;
    const code = Number(`0${number}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  };
  return (text) => text?.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, read) ?? null;
}

function backslasher(special: RegExp): (text: Text) => Text {
  const spell = (letter: string): string => {
    const short = CONTROLS[letter] ?? (letter >= " " && letter <= "~" ? letter : undefined);
    return short === undefined ? unicodeEscape(letter) : `\\${short}`;
  };
  return (text) => text?.replace(special, spell) ?? null;
}

export const StringEscapeUtils = {
  escapeHtml: escaper(HTML_ENTITIES, true),
  escapeHtml4: escaper(HTML_ENTITIES, false),
  escapeXml: escaper(XML_ENTITIES, true),
  escapeXml10: escaper(XML_ENTITIES, false),
  unescapeHtml: unescaper(HTML_ENTITIES),
  unescapeXml: unescaper(XML_ENTITIES),
  escapeJava: backslasher(/["\\]|[^ -\x7f]/g),
  escapeJson: backslasher(/["\\/]|[^ -\x7f]/g),
  escapeJavaScript: backslasher(/["'\\/]|[^ -\x7f]/g),
  escapeSql: (text: Text): Text => text?.replaceAll("'", "''") ?? null,
  escapeCsv: (text: Text): Text => (text && /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text),
};
