import type { Written } from "../../config/declaration.js";
import type { Expression } from "../../el/syntax.js";
import { attributeOf, type Page, type ParsedFile } from "../../inspect/application/read-pages.js";
import { descendants } from "../../pages/parse/nodes.js";
import { problems } from "../problems.js";
import type { Check } from "../subject.js";
import { computationsIn } from "./expressions.js";
import { abridged, htmlFilesOf } from "./markup.js";

const ORDERINGS = ["<", ">", "<=", ">="];
const ORDERING_TAGS = /^(greater|less)(Than|Equal)$/;
const REMEDY = "Decide it in an action, a flow or the model, and give the page the result.";

export const findLogicInPages: Check = ({ pages }, report) => {
  const files = htmlFilesOf(pages);
  for (const { value, at } of files.flatMap(statementsIn)) {
    report(problems.warning("logic-in-page", at, `"${abridged(value)}" is a program in a page. ${REMEDY}`));
  }
  for (const { value, at } of [...files.flatMap(thresholdsIn), ...pages.flatMap(thresholdsInTags)]) {
    report(
      problems.warning("logic-in-page", at, `The limit in "${abridged(value)}" looks like a business rule. ${REMEDY}`),
    );
  }
};

/** A scriptlet that only closes a block belongs to the one that opened it. */
function statementsIn({ source, nodes }: ParsedFile): Written[] {
  return [...descendants(nodes)].flatMap((node) => {
    const at = () => source.positionAt(node.start);
    if (node.kind === "element")
      return /^sql:(query|update)$/.test(node.name) ? { value: `<${node.name}>`, at: at() } : [];
    if (node.kind !== "scriptlet" && node.kind !== "declaration") return [];
    return /^([\s{});]|else)*$/.test(node.code) ? [] : { value: node.code, at: at() };
  });
}

function thresholdsIn(file: ParsedFile): Written[] {
  const isLimit = (operand: Expression) => operand.kind === "literal" && isThreshold(operand.value);
  const compares = (part: Expression) =>
    part.kind === "binary" && ORDERINGS.includes(part.operator) && [part.left, part.right].some(isLimit);
  return computationsIn(file).flatMap(({ text, at, parts }) => (parts.some(compares) ? { value: text, at } : []));
}

function thresholdsInTags(page: Page): Written[] {
  return page.uses
    .filter(({ tag }) => ORDERING_TAGS.test(tag.name))
    .flatMap((use) => attributeOf(page, use, "value")?.literal ?? [])
    .filter(({ value }) => isThreshold(value));
}

/** None, one or several is a matter of wording. */
function isThreshold(value: unknown): boolean {
  return Math.abs(Number(String(value))) > 2;
}
