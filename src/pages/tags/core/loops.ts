import { PageText, plain } from "../../../el/page-text.js";
import { elementsIn, isCollection, isList, isMap } from "../../../values/collections.js";
import { toText } from "../../../values/to-text.js";
import { JspTagException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { type Behaviour, loop } from "../behaviour.js";
import { MapEntry } from "../map-entry.js";
import { type Attributes, defineTag } from "../tag.js";
import { enclosingLoop, LoopCursor, type LoopValues } from "./loop-status.js";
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
      return loopOver((values) => listOf(values.items, values.end));
    }
    if (!use.has("end")) use.report(`${use.name} needs "items", or "begin" and "end".`);
    return loopOver((_values) => null);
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
    return loopOver(tokens);
  },
});

function loopOver<V extends LoopValues>(itemsOf: (values: V) => readonly unknown[] | null): Behaviour<V> {
  const start = (page: PageContext, values: V): LoopCursor => new LoopCursor(page, values, itemsOf(values));
  return loop({ provides: enclosingLoop, start });
}

function listOf(items: unknown, end: number | null): readonly unknown[] {
  if (isList(items)) return elementsIn(items);
  if (items === null) return [];
  if (typeof plain(items) === "string") return tokensOf(PageText.of(items), ",");
  if (isMap(items)) return MapEntry.allOf(items);
  if (!isCollection(items))
    throw new JspTagException(`"items" must be a list, a map or a text, not "${toText(items)}".`);
  const list: unknown[] = [];
  for (const item of items) {
    // An iterator need not end.
    if (list.push(item) > (end ?? list.length)) break;
  }
  return list;
}
