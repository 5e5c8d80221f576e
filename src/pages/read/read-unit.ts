import type { Report } from "../../diagnostics/diagnostic.js";
import type { Libraries } from "../libraries/libraries.js";
import { type Library, libraryOf } from "../libraries/library.js";
import { type PageNode, splitName } from "../parse/nodes.js";
import type { Syntax } from "../parse/parse-page.js";
import { library as jspLibrary } from "../tags/jsp/index.js";
import type { Tag } from "../tags/tag.js";
import { Outline } from "./outline.js";
import { type PageFile, parseFile } from "./page-file.js";
import { optionsOf, type PageOptions } from "./page-options.js";

/** What is compiled as one: a page or a tag file, with its static includes. */
export interface Unit {
  readonly outline: Outline;
  readonly options: PageOptions;
  /** By prefix. */
  readonly libraries: ReadonlyMap<string, Library>;
  /** The tag that a name such as `html:text` stands for. */
  tagNamed(name: string): Tag | undefined;
  /** Parses one of the outline's files. */
  nodesOf(file: PageFile): PageNode[];
}

/** Undefined if there is no such file. */
export async function readUnit(path: string, available: Libraries, report: Report): Promise<Unit | undefined> {
  const outline = Outline.read(path, available.site, report);
  if (!outline) return undefined;
  const options = optionsOf(outline, available.site.web, report);

  const libraries = new Map([["jsp", libraryOf(jspLibrary)]]);
  for (const directive of outline.named("taglib")) {
    const prefix = directive.get("prefix");
    if (!prefix || libraries.has(prefix)) continue;
    const library = await available.declaredBy(directive, report);
    if (library) libraries.set(prefix, library);
  }
  const tagNamed = (name: string) => {
    const { prefix, localName } = splitName(name);
    return libraries.get(prefix)?.tag(localName);
  };
  const syntax: Syntax = {
    elIgnored: options.elIgnored,
    prefixes: libraries,
    isTagDependent: (name) => tagNamed(name)?.body === "tagdependent",
  };
  return { outline, options, libraries, tagNamed, nodesOf: (file) => parseFile(file, syntax, report) };
}
