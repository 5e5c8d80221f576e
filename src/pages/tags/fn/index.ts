import { toPageText } from "../../../el/coerce.js";
import { PageText } from "../../../el/page-text.js";
import { defineFunction, type ElFunction } from "../../../el/value-types.js";
import { isCollection, isMap, sizeOf } from "../../../values/collections.js";
import { toText } from "../../../values/to-text.js";
import { JspTagException } from "../../runtime/exceptions.js";
import { escapeXml, inBothForms, madeFrom, tokensOf, trim } from "../core/text.js";
import type { TagLibrary } from "../tag.js";

const searches = [
  search("contains", "Whether a text contains another.", (text, part) => text.includes(part)),
  search("containsIgnoreCase", "Whether a text contains another, in any case.", (text, part) =>
    text.toUpperCase().includes(part.toUpperCase()),
  ),
  search("startsWith", "Whether a text starts with another.", (text, part) => text.startsWith(part)),
  search("endsWith", "Whether a text ends with another.", (text, part) => text.endsWith(part)),
  search("indexOf", "Where a text first contains another, or -1.", (text, part) => text.indexOf(part)),
];

function search(name: string, description: string, call: (text: string, part: string) => unknown): ElFunction {
  return defineFunction({ name, description, parameters: ["string", "string"], call });
}

/** What these make of the author's own text, or of escaped text, is not escaped again. */
const changes = [
  defineFunction({
    name: "escapeXml",
    description: "Escapes the five characters that have a meaning in HTML.",
    parameters: ["string"],
    call: (text) => madeFrom(escapeXml(text)),
  }),
  defineFunction({
    name: "toLowerCase",
    description: "A text in lower case.",
    parameters: ["text"],
    call: (source) => madeFrom(source.text.toLowerCase(), source),
  }),
  defineFunction({
    name: "toUpperCase",
    description: "A text in upper case.",
    parameters: ["text"],
    call: (source) => madeFrom(source.text.toUpperCase(), source),
  }),
  defineFunction({
    name: "trim",
    description: "A text without the white space at its ends.",
    parameters: ["text"],
    call: (source) => inBothForms(source, trim),
  }),
  defineFunction({
    name: "substring",
    description: "The part of a text from one index up to another; a negative end means the text's end.",
    parameters: ["text", "int", "int"],
    call: (source, begin, end) => madeFrom(source.text.slice(Math.max(begin, 0), end < 0 ? undefined : end), source),
  }),
  defineFunction({
    name: "substringBefore",
    description: "What comes before the first occurrence of a separator, or nothing.",
    parameters: ["text", "string"],
    call: (source, separator) => madeFrom(source.text.slice(0, Math.max(source.text.indexOf(separator), 0)), source),
  }),
  defineFunction({
    name: "substringAfter",
    description: "What comes after the first occurrence of a separator, or nothing.",
    parameters: ["text", "string"],
    call(source, separator) {
      const index = source.text.indexOf(separator);
      return index < 0 ? "" : madeFrom(source.text.slice(index + separator.length), source);
    },
  }),
  defineFunction({
    name: "replace",
    description: "Replaces every occurrence of one text with another.",
    parameters: ["text", "string", "text"],
    call(source, part, replacement) {
      if (part === "") return source;
      const pieces = source.text.split(part).map((piece) => madeFrom(piece, source));
      return join(pieces, replacement);
    },
  }),
];

const lists = [
  defineFunction({
    name: "length",
    description: "The number of characters in a text, or of items in a list or a map.",
    parameters: ["object"],
    call(value) {
      if (value === null) return 0;
      if (typeof value === "string") return value.length;
      if (isCollection(value) || isMap(value)) return sizeOf(value);
      throw new JspTagException(`fn:length needs a text, a list or a map, not "${toText(value)}".`);
    },
  }),
  defineFunction({
    name: "split",
    description: "Splits a text at each of some characters, and drops empty pieces.",
    parameters: ["text", "string"],
    call: (source, delimiters) => (source.text === "" ? [""] : tokensOf(source, delimiters)),
  }),
  defineFunction({
    name: "join",
    description: "Joins the items of a list with a separator.",
    parameters: ["object", "text"],
    call(items, separator) {
      if (items === null) return "";
      if (isCollection(items)) return join(items, separator);
      throw new JspTagException(`fn:join needs a list, not "${toText(items)}".`);
    },
  }),
];

function join(items: Iterable<unknown>, separator: PageText): PageText {
  const pieces = Array.from(items, toPageText);
  return new PageText(
    pieces.map(({ text }) => text).join(separator.text),
    pieces.map(({ html }) => html).join(separator.html),
  );
}

export const library: TagLibrary = {
  name: "fn",
  description: "JSTL's functions for texts and lists.",
  tags: [],
  functions: [...searches, ...changes, ...lists],
};
