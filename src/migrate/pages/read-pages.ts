import type { Position } from "../../diagnostics/source-file.js";
import { Libraries } from "../../pages/libraries/libraries.js";
import { descendants, type PageNode, splitName } from "../../pages/parse/nodes.js";
import type { PageFile } from "../../pages/read/page-file.js";
import { readUnit, type Unit } from "../../pages/read/read-unit.js";
import type { Site } from "../../pages/read/site.js";
import type { Obstacle } from "../model/obstacle.js";
import type { ExtraInfo } from "./extra-info.js";
import type { PageOutline } from "./page-outline.js";
import { isJava, PageToJava } from "./page-to-java.js";

export interface Page {
  readonly path: string;
  /** Undefined if neither it nor what it includes has any Java. */
  readonly outline: PageOutline | undefined;
  readonly missingTags: readonly { readonly obstacle: Obstacle; readonly at: Position }[];
  /** The methods that its EL calls by name. */
  readonly calledByName: readonly string[];
}

const PAGE = /\.(jsp[fx]?|tagx?)$/i;
const EL_CALL = /\$\{[^}]*\}/g;
const ACCESSOR_CALL = /(?<=\.)(get|is|set)\w+(?=\s*\()/g;

/** What is wrong with a page as such is for `kingpost check` to say. */
const ignore = (): void => {};

export async function readPages(
  site: Site,
  extraInfo: ReadonlyMap<string, ExtraInfo>,
  onProgress: (done: number, total: number) => void,
): Promise<Page[]> {
  const libraries = new Libraries(site);
  const paths = site.webRoot.files().filter((path) => PAGE.test(path));
  const pages: Page[] = [];
  for (const path of paths) {
    const unit = await readUnit(path, libraries, ignore);
    if (unit) pages.push(readPage(unit, extraInfo));
    onProgress(pages.length, paths.length);
  }
  return pages;
}

function readPage(unit: Unit, extraInfo: ReadonlyMap<string, ExtraInfo>): Page {
  const parsed = new Map<PageFile, PageNode[]>();
  const nodesOf = (file: PageFile): PageNode[] =>
    parsed.get(file) ?? parsed.set(file, unit.nodesOf(file)).get(file) ?? [];
  const outline = new PageToJava(unit, nodesOf, extraInfo).outline();
  const nodes = Array.from(parsed).flatMap(([file, top]) => Array.from(descendants(top), (node) => ({ file, node })));
  const expressions = Array.from(parsed.keys()).flatMap(({ source }) => source.text.match(EL_CALL) ?? []);
  return {
    path: outline.path,
    outline: nodes.some(({ node }) => isJava(node)) ? outline : undefined,
    missingTags: nodes.flatMap(({ file, node }) => {
      const subject = node.kind === "element" ? missingLibraryOf(splitName(node.name).prefix, unit) : undefined;
      return subject
        ? [{ obstacle: { code: "missing-tags", subject }, at: file.source.positionAt(node.start) } as const]
        : [];
    }),
    calledByName: expressions.flatMap((expression) => expression.match(ACCESSOR_CALL) ?? []),
  };
}

function missingLibraryOf(prefix: string, { libraries, outline }: Unit): string | undefined {
  if (!libraries.get(prefix)?.missing) return undefined;
  const directive = outline.named("taglib").find((one) => one.get("prefix") === prefix);
  return directive?.get("uri") ?? directive?.get("tagdir");
}
