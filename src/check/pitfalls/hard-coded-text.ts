import { Parser } from "htmlparser2";
import type { Written } from "../../config/declaration.js";
import { attributeOf, type Page, type ParsedFile } from "../../inspect/application/read-pages.js";
import { problems } from "../problems.js";
import type { Check } from "../subject.js";
import { abridged, COMPUTED, htmlFilesOf, markupOf } from "./markup.js";

const WORD = /\p{L}{2}|\p{Ideographic}/u;
const NOT_PROSE = ["script", "style", "code", "pre", "kbd", "samp"];
const SHOWN_ATTRIBUTES = ["alt", "title", "placeholder", "aria-label"];
const BUTTONS = ["submit", "reset", "button", "cancel"];

export const findHardCodedText: Check = ({ pages }, report) => {
  for (const { value, at } of [...htmlFilesOf(pages).flatMap(textsIn), ...pages.flatMap(textsInTags)]) {
    if (!WORD.test(value)) continue;
    const message = `"${abridged(value)}" cannot be translated. Move it to the bundle and write <bean:message key="…"/>.`;
    report(problems.warning("hard-coded-text", at, message));
  }
};

/** At most one for each line. */
function textsIn(file: ParsedFile): Written[] {
  const markup = markupOf(file);
  const texts = new Map<number, Written>();
  /** For each open element, whether its text is exempt. */
  const exempt: boolean[] = [];
  const add = (text: string, offset: number) => {
    const value = text.split(COMPUTED).find((part) => WORD.test(part.replace(/&#?\w+;/g, "")));
    if (value === undefined || exempt.at(-1)) return;
    const at = file.source.positionAt(Math.max(offset, markup.indexOf(value.trim(), offset)));
    if (!texts.has(at.line)) texts.set(at.line, { value, at });
  };
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const isInOneLanguage = attributes.translate === "no" || (name !== "html" && "lang" in attributes);
        exempt.push(exempt.at(-1) || NOT_PROSE.includes(name) || isInOneLanguage);
        const shown = BUTTONS.includes(attributes.type ?? "") && name === "input" ? ["value"] : SHOWN_ATTRIBUTES;
        for (const attribute of shown) add(attributes[attribute] ?? "", parser.startIndex);
      },
      onclosetag: () => void exempt.pop(),
      ontext: (text) => add(text, parser.startIndex),
    },
    { decodeEntities: false },
  );
  parser.end(markup);
  return [...texts.values()];
}

function textsInTags(page: Page): Written[] {
  return page.uses.flatMap((use) => {
    const shown = [...(BUTTONS.includes(use.tag.name) ? ["value"] : []), ...SHOWN_ATTRIBUTES];
    return shown.filter(use.has).flatMap((name) => attributeOf(page, use, name)?.literal ?? []);
  });
}
