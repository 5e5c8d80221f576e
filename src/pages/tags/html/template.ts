import { Globals } from "../../../controller/globals.js";
import type { MaybeAsync } from "../../../values/maybe-async.js";
import type { PageContext } from "../../runtime/page-context.js";
import { type Behaviour, capture, output } from "../behaviour.js";
import { trim } from "../core/text.js";

/** `body` is the tag's trimmed body. */
export type Render<V> = (page: PageContext, values: V, body: string) => MaybeAsync<string>;

/** A part of an element's markup: known when the page loads, or worked out for each request. */
export type Piece<V> = string | Render<V>;

/** Attributes that HTML knows by another name. */
const HTML_NAMES: Readonly<Record<string, string>> = {
  acceptCharset: "accept-charset",
  frameName: "name",
  imageName: "name",
  linkName: "name",
  styleClass: "class",
  styleId: "id",
};

export function attribute(name: string, html: string | null): string {
  return html === null ? "" : ` ${name}="${html}"`;
}

export function flag(name: string, isSet: boolean | null): string {
  return isSet ? ` ${name}="${name}"` : "";
}

/** Attributes that go from the tag to its element as they are, in this order. */
export function passed<Name extends string>(
  known: NoInfer<Partial<Record<Name, string | null>>>,
  names: readonly Name[],
): Piece<Record<Name, string | null>>[] {
  return names.map((name) => {
    const htmlName = HTML_NAMES[name] ?? name;
    const value = known[name];
    return value === undefined ? (_page, values) => attribute(htmlName, values[name]) : attribute(htmlName, value);
  });
}

export function isXhtml(page: PageContext): boolean {
  const mode = page.getAttribute(Globals.XHTML_KEY);
  return typeof mode === "string" && mode.toLowerCase() === "true";
}

/** Ends the tag of an element that has no content. */
export function voidEnd(page: PageContext): string {
  return isXhtml(page) ? " />" : ">";
}

/** Joins neighbouring text, so that a request pays only for the pieces that vary. */
export function template<V>(pieces: readonly Piece<V>[]): Render<V> {
  const renders: Render<V>[] = [];
  const texts = [""];
  for (const piece of pieces) {
    if (typeof piece === "string") texts[renders.length] += piece;
    else texts[renders.push(piece)] = "";
  }

  // What a link or a button usually comes to.
  const [before = "", after = ""] = texts;
  if (renders.length === 1 && renders[0] === BODY) return (_page, _values, body) => before + body + after;

  const from = (start: number, done: string, page: PageContext, values: V, body: string): MaybeAsync<string> => {
    let html = done + texts[start];
    for (let index = start; index < renders.length; index++) {
      const part = (renders[index] as Render<V>)(page, values, body);
      if (typeof part !== "string") return resume(part, index + 1, html, page, values, body);
      html += part + texts[index + 1];
    }
    return html;
  };
  const resume = (part: Promise<string>, next: number, html: string, page: PageContext, values: V, body: string) =>
    part.then((settled) => from(next, html + settled, page, values, body));
  return (page, values, body) => from(0, "", page, values, body);
}

/** A tag that writes these pieces and has no use for a body. */
export function element<V>(pieces: readonly Piece<V>[]): Behaviour<V> {
  return elementWithBody({ constantBody: "" }, pieces);
}

export function elementWithBody<V>(
  use: { readonly constantBody: string | null },
  pieces: readonly Piece<V>[],
): Behaviour<V> {
  const render = template(pieces);
  if (use.constantBody === null) return capture({ close: (page, values, body) => render(page, values, trim(body)) });
  const body = trim(use.constantBody);
  return output((page, values) => render(page, values, body));
}

export const BODY: Render<unknown> = (_page, _values, body) => body;
