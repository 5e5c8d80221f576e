import type { Written } from "../../config/declaration.js";
import { attributeOf, literalOf, type Page } from "../../inspect/application/read-pages.js";
import { problems } from "../problems.js";
import type { Check } from "../subject.js";
import { computationsIn } from "./expressions.js";
import { abridged } from "./markup.js";

/** `error`, `errors`, `errMsg`, `loginError`, `error_message`. */
const ERROR_NAME = /(\berr(or)?|[a-z]Error)s?_?(msg|Msg|message|Message|Text|List)?s?\b(?!["']?\s*:)/;
const SAVED_ERRORS = /org\.apache\.struts\.action\.ERROR|\bERROR_KEY\b/;

/** What an error page is given, and what spring:bind gives. */
const STANDARD = /javax\.servlet\.error\.|\bstatus\.(is|get)?error/i;

export const findHomeMadeErrors: Check = ({ pages }, report) => {
  for (const page of pages.filter(({ unit }) => !unit.options.isErrorPage)) {
    // html:messages gives each of the real errors a name.
    const given = page.uses.filter(({ tag }) => tag.name === "messages").map((use) => literalOf(use, "id") ?? "");
    for (const { value, at } of shownBy(page)) {
      const isGiven = value.split(/\W+/).some((word) => word !== "" && given.includes(word));
      if (isGiven || STANDARD.test(value)) continue;
      if (!(ERROR_NAME.test(value) || SAVED_ERRORS.test(value))) continue;
      const message =
        `"${abridged(value)}" looks like an error that the page shows by its own means. ` +
        "Save it as an ActionMessage, and show it with <html:errors/> or <html:messages>.";
      report(problems.warning("home-made-errors", at, message));
    }
  }
};

/** What a page writes or loops over. A choice between texts, as for a style class, shows no message. */
function shownBy(page: Page): Written[] {
  const computed = page.files
    .flatMap(computationsIn)
    .filter(({ attribute = "value", parts }) => ["value", "items"].includes(attribute) && parts[0]?.kind !== "choice")
    .map(({ text, at }) => ({ value: text, at }));
  const named = page.uses
    .filter(({ tag }) => tag.name === "write" || tag.name === "iterate")
    .flatMap((use) => ["name", "property"].flatMap((name) => attributeOf(page, use, name)?.literal ?? []));
  return [...computed, ...named];
}
