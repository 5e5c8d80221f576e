import { commaSeparated } from "../../config/attribute-reader.js";
import type { Written } from "../../config/declaration.js";
import { problems as configProblems } from "../../config/problems.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Position } from "../../diagnostics/source-file.js";
import { literalOf, referencesIn } from "../../inspect/application/read-pages.js";
import type { DefinitionDeclaration, Definitions } from "../../tiles/config/declarations.js";
import { problems as tilesProblems } from "../../tiles/problems.js";
import { reportIfAny } from "../alternatives.js";
import { isPage, problemWith } from "../destinations.js";
import type { Check, Subject } from "../subject.js";
import { lenientIn } from "./links.js";

/** Tiles definitions must be declared once, and name pages that exist. Tags must name definitions that do. */
export const checkDefinitions: Check = (subject, report) => {
  for (const { files, byLocale } of subject.modules.flatMap(({ tiles }) => tiles ?? [])) {
    for (const definitions of byLocale) checkPages(definitions, subject, report);
    checkRepeats(files, subject, report);
  }
  const { definitions } = subject.navigator;
  const madeInPages = subject.pages.flatMap(({ uses }) => uses.map((use) => literalOf(use, "id")));
  for (const reference of referencesIn(subject.pages, "definition")) {
    const name = reference.literal?.value;
    if (name === undefined || definitions.has(name) || madeInPages.includes(name)) continue;
    const message = `There is no definition "${name}".${didYouMean(name, definitions.keys())}`;
    // Without a plug-in in sight, the definitions come from somewhere that was not read.
    const severity = definitions.size > 0 ? "error" : "warning";
    lenientIn(reference, report)(tilesProblems[severity]("unknown-definition", reference.at, message));
  }
};

/** What only a parent has may be a placeholder that all its children replace, so the others come first. */
function checkPages(definitions: Definitions, subject: Subject, report: Report): void {
  const all = [...definitions.values()];
  const parents = new Set(all.map(({ parent }) => parent?.value));
  const isParent = ({ name }: DefinitionDeclaration) => parents.has(name);
  for (const definition of [...all.filter((each) => !isParent(each)), ...all.filter(isParent)]) {
    for (const { value, at } of pagesOf(definition)) {
      const severity = isParent(definition) ? "warning" : "error";
      reportIfAny(problemWith(subject.navigator.ofPath(value), at, subject, severity), report);
    }
  }
}

/** An attribute without a type may be a title or a link, unless it plainly names a page. */
function pagesOf({ path, attributes }: DefinitionDeclaration): Written[] {
  const inserted = [...attributes.values()].flatMap((value) => {
    if (value.kind !== "text" || value.text === undefined) return [];
    const isInserted = value.type === undefined ? isPage(value.text) : ["page", "template"].includes(value.type);
    return isInserted ? { value: value.text, at: value.at } : [];
  });
  return [...(path ? [path] : []), ...inserted].filter(({ value }) => value.startsWith("/"));
}

/** Within one file, that is. A later file may well replace a definition on purpose. */
function checkRepeats(files: Written, { environment }: Subject, report: Report): void {
  for (const file of commaSeparated(files.value)) {
    const seen = new Map<string | undefined, Position>();
    for (const element of environment.webRoot.readXml(file, report)?.childrenNamed("definition") ?? []) {
      const name = element.attribute("name");
      const earlier = seen.get(name);
      seen.set(name, element.position);
      if (!earlier) continue;
      const message = `<definition> "${name}" replaces the one at ${earlier.source.name}:${earlier.line}.`;
      report(configProblems.warning("repeated-declaration", element.positionOf("name"), message));
    }
  }
}
