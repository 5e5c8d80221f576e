import { Parser } from "htmlparser2";
import type { Position } from "../../diagnostics/source-file.js";
import { literalOf, type Page, type ParsedFile } from "../../inspect/application/read-pages.js";
import { problems } from "../problems.js";
import type { Check } from "../subject.js";
import { COMPUTED, htmlFilesOf, markupOf } from "./markup.js";

interface List {
  readonly at: Position;
  readonly values: (string | undefined)[];
}

/** A prompt, and a plain yes and no, will never change. */
const NOT_DATA = /^(|-1|true|false|yes|no)$/i;

/** These are fixed by the bundles that the application has. */
const LANGUAGES = /^(language|locale)$/;

export const findHardCodedOptions: Check = ({ pages }, report) => {
  for (const { at, values } of [...pages.flatMap(listsOfTags), ...htmlFilesOf(pages).flatMap(listsOfHtml)]) {
    const fixed = values.filter((value) => value !== undefined && !NOT_DATA.test(value) && !value.includes(COMPUTED));
    if (fixed.length < 2) continue;
    const message = `These ${fixed.length} choices are fixed in the page. Have the form or a flow supply them, and write <html:optionsCollection>.`;
    report(problems.warning("hard-coded-options", at, message));
  }
};

function listsOfTags({ uses }: Page): List[] {
  const options = uses.filter(({ tag }) => tag.name === "option");
  return uses
    .filter((use) => use.tag.name === "select" && !LANGUAGES.test(literalOf(use, "property") ?? ""))
    .map((select) => ({
      at: select.position,
      values: options.filter(({ ancestors }) => ancestors.includes(select)).map((option) => literalOf(option, "value")),
    }));
}

/** The options of one list stand close together, whether a tag or plain HTML opens it. */
function listsOfHtml(file: ParsedFile): List[] {
  const lists: List[] = [];
  let open: List | undefined;
  const parser: Parser = new Parser({
    onopentag(name, { value }) {
      if (name === "option" && !open) {
        open = { at: file.source.positionAt(parser.startIndex), values: [] };
        lists.push(open);
      }
      if (name === "option") open?.values.push(value ?? "unnamed");
      else if (name !== "optgroup") open = undefined;
    },
  });
  parser.end(markupOf(file));
  return lists;
}
