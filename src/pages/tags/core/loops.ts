import { PageText, plain } from "../../../el/page-text.js";
import { entriesOf, isCollection, isList, isMap } from "../../../values/collections.js";
import { toText } from "../../../values/to-text.js";
import { JspTagException } from "../../runtime/exceptions.js";
import { loop } from "../behaviour.js";
import { type Attributes, defineTag } from "../tag.js";
import { LoopCursor } from "./loop-status.js";
import { tokensOf } from "./text.js";

const LOOP = {
  var: { literal: true, description: "Holds the current item." },
  varStatus: { literal: true, description: "Holds current, index, count, first, last, begin, end and step." },
  begin: { type: "int", description: "The first index." },
  end: { type: "int", description: "The last index." },
  step: { type: "int" },
} as const satisfies Attributes;

export const forEach = defineTag({
  name: "forEach",
  description: "Runs its body for each item, or for each number from begin to end.",
  attributes: {
    items: { type: "printable", description: "A list, a set, a map, an iterator or comma-separated text." },
    ...LOOP,
  },
  prepare(use) {
    if (use.has("items")) {
      return loop({ start: (page, values) => new LoopCursor(page, values, listOf(values.items, values.end)) });
    }
    if (!use.has("end")) use.report(`${use.name} needs "items", or "begin" and "end".`);
    return loop({ start: (page, values) => new LoopCursor(page, values, null) });
  },
});

export const forTokens = defineTag({
  name: "forTokens",
  description: "Runs its body for each piece of a text.",
  attributes: {
    items: { type: "text", required: true },
    delims: { required: true, description: "Each of these characters ends a piece." },
    ...LOOP,
  },
  prepare({ fold }) {
    const tokens = fold(["items", "delims"], ({ items, delims }) => tokensOf(items ?? PageText.of(""), delims ?? ""));
    return loop({ start: (page, values) => new LoopCursor(page, values, tokens(values)) });
  },
});

function listOf(items: unknown, end: number | null): readonly unknown[] {
  if (isList(items)) return items;
  if (items === null) return [];
  if (typeof plain(items) === "string") return tokensOf(PageText.of(items), ",");
  if (isMap(items)) return Array.from(entriesOf(items), ([key, value]) => new MapEntry(key, value));
  if (!isCollection(items))
    throw new JspTagException(`"items" must be a list, a map or a text, not "${toText(items)}".`);
  const list: unknown[] = [];
  for (const item of items) {
    // An iterator need not end.
    if (list.push(item) > (end ?? list.length)) break;
  }
  return list;
}

class MapEntry {
  readonly #key: unknown;
  readonly #value: unknown;

  constructor(key: unknown, value: unknown) {
    this.#key = key;
    this.#value = value;
  }

  getKey(): unknown {
    return this.#key;
  }

  getValue(): unknown {
    return this.#value;
  }

  toString(): string {
    return `${toText(this.#key)}=${toText(this.#value)}`;
  }
}
