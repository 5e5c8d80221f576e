import type { Environment } from "../../app/environment.js";
import type { Written } from "../../config/declaration.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Position } from "../../diagnostics/source-file.js";
import { analyse } from "../../pages/analyse/analyse.js";
import { checkPage } from "../../pages/check-page.js";
import { Libraries } from "../../pages/libraries/libraries.js";
import { type AttributeNode, descendants, type ElementNode, type PageNode } from "../../pages/parse/nodes.js";
import type { PageFile } from "../../pages/read/page-file.js";
import { readUnit, type Unit } from "../../pages/read/read-unit.js";
import type { Reference, TagUse } from "../../pages/tags/tag.js";
import type { Application } from "./read-application.js";

/** A page or a tag file, with all that it includes statically. */
export interface Page {
  readonly path: string;
  readonly unit: Unit;
  readonly files: readonly ParsedFile[];
  readonly uses: readonly TagUse[];
}

export interface ParsedFile extends PageFile {
  readonly nodes: readonly PageNode[];
}

/** An attribute that names something, such as a message or an action. */
export interface PageReference {
  readonly page: Page;
  readonly use: TagUse;
  readonly attribute: AttributeNode;
  readonly at: Position;
  /** Undefined if it is computed. */
  readonly literal: Written | undefined;
}

const COMPILED = /\.(jsp|tag)x?$/;
const NOT_PAGES = /^\/(WEB-INF\/(classes|lib)|target|build)\//;

/** A file that others include is not compiled alone, because it may rely on their directives and tags. */
export async function readPages({ environment, classes }: Application, report: Report): Promise<Page[]> {
  const libraries = new Libraries(environment);
  const units: Unit[] = [];
  for (const path of environment.webRoot.files().filter((each) => COMPILED.test(each) && !NOT_PAGES.test(each))) {
    const unit = await readUnit(path, libraries, () => {});
    if (unit) units.push(unit);
  }
  const fragments = new Set(
    units.flatMap((unit) => filesOf(unit).filter((file) => file !== unit.outline.main)).map(({ path }) => path),
  );

  const pages: Page[] = [];
  for (const unit of units.filter(({ outline }) => !fragments.has(outline.main.path))) {
    const { path } = unit.outline.main;
    const files = filesOf(unit).map((file) => ({ ...file, nodes: unit.nodesOf(file) }));
    const all = await (classes.isJava
      ? usesInJavaPage(path, environment, libraries, report)
      : usesIn(path, environment, report));
    // Those in a tag file belong to that file.
    const uses = all.filter(({ position }) => files.some(({ source }) => source.name === position.source.name));
    pages.push({ path, unit, files, uses });
  }
  return pages;
}

async function usesIn(path: string, environment: Environment, report: Report): Promise<readonly TagUse[]> {
  const uses: TagUse[] = [];
  for (const diagnostic of await checkPage(path, environment, (use) => uses.push(use))) report(diagnostic);
  return uses;
}

/** Stops short of the scriptlets. A jar may hold a tag library, so the warning at its directive is all that is said. */
async function usesInJavaPage(path: string, environment: Environment, libraries: Libraries, report: Report) {
  const note: Report = (problem) => {
    if (problem.code !== "unknown-library" || problem.severity === "warning") report(problem);
  };
  const unit = await readUnit(path, libraries, note);
  return unit ? (await analyse(unit, environment, note)).uses : [];
}

export function referencesIn(pages: readonly Page[], kind: Reference): PageReference[] {
  return pages.flatMap((page) =>
    page.uses.flatMap((use) => {
      const names = use.written.filter((name) => use.tag.attributes[name]?.refersTo === kind);
      return names.flatMap((name) => attributeOf(page, use, name) ?? []);
    }),
  );
}

/** Undefined if the tag lacks it, or is given it by jsp:attribute. */
export function attributeOf(page: Page, use: TagUse, name: string): PageReference | undefined {
  const attribute = elementOf(page, use)?.attributes.find((each) => each.name === name);
  if (!attribute) return undefined;
  const at = use.position.source.positionAt(attribute.valueStart);
  const value = literalOf(use, name);
  return { page, use, attribute, at, literal: value === undefined ? undefined : { value, at } };
}

/** The text of an attribute that has no expression in it, not even one that the page's settings leave unevaluated. */
export function literalOf({ constants }: TagUse, name: string): string | undefined {
  const text = constants[name]?.toString();
  return text === undefined || /\$\{|<%/.test(text) ? undefined : text;
}

const elementsByPlace = new WeakMap<Page, ReadonlyMap<string, ElementNode>>();

function elementOf(page: Page, { position }: TagUse): ElementNode | undefined {
  const placeOf = ({ source, line, column }: Position) => `${source.name}:${line}:${column}`;
  if (!elementsByPlace.has(page)) {
    const entries = page.files.flatMap(({ source, nodes }) =>
      [...descendants(nodes)]
        .filter((node) => node.kind === "element")
        .map((node) => [placeOf(source.positionAt(node.start)), node] as const),
    );
    elementsByPlace.set(page, new Map(entries));
  }
  return elementsByPlace.get(page)?.get(placeOf(position));
}

function filesOf({ outline }: Unit): PageFile[] {
  const included = outline.named("include").flatMap(({ path, node }) => outline.includedAt(path, node) ?? []);
  return [...outline.sequence, ...included];
}
