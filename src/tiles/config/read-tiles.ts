import { posix } from "node:path";
import { AttributeReader, asWarnings, commaSeparated } from "../../config/attribute-reader.js";
import type { Written } from "../../config/declaration.js";
import { readConfigFile } from "../../config/read-modules.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { WebRoot } from "../../http/web-root.js";
import { problems } from "../problems.js";
import type { DefinitionDeclaration, Definitions, ValueDeclaration } from "./declarations.js";
import { overlay, resolveInheritance } from "./inheritance.js";
import { readDefinitionsIn } from "./read-definition.js";

/** The web root, then the folders of the class path. */
type Places = readonly WebRoot[];

const USUAL_FILES = [
  "/WEB-INF/tileDefinitions.xml",
  "/WEB-INF/componentDefinitions.xml",
  "/WEB-INF/instanceDefinitions.xml",
];
const LOCALE_SUFFIX = /^_[a-z]{2,3}(_([A-Z]{2}|\d{3})?(_\w+)?)?$/;

/**
 * Reads the files of a `definitions-config` and their translations, and reports their mistakes. No class of the
 * application is loaded. Gives the complete definitions for each suffix that a file has: "", "_de", "_de_CH".
 */
export function readTiles(config: Written, places: Places, report: Report): Map<string, Definitions> {
  const reader = new AttributeReader(report);
  const paths = existingFiles(config, places, report);
  const suffixes = new Set(["", ...paths.flatMap((path) => suffixesOf(path, places))]);
  const read = (path: string): DefinitionDeclaration[] => {
    const root = exists(path, places) ? readConfigFile(path, config.at, places, report) : undefined;
    return root ? readDefinitionsIn(root, reader) : [];
  };
  const layers = new Map(
    [...suffixes].map((suffix) => [suffix, paths.flatMap((path) => read(withSuffix(path, suffix)))]),
  );
  const byLocale = new Map<string, Definitions>();
  for (const suffix of suffixes) {
    const definitions = resolveInheritance(combineLayers(suffix, layers), report);
    verifyReferences(definitions, report);
    byLocale.set(suffix, definitions);
  }
  return byLocale;
}

/** Struts passes over a missing file, as long as there is one. */
function existingFiles({ value, at }: Written, places: Places, report: Report): string[] {
  const named = commaSeparated(value);
  const found = (named.length > 0 ? named : USUAL_FILES).filter((path) => exists(path, places));
  for (const path of named.filter((each) => !found.includes(each))) {
    readConfigFile(path, at, places, found.length > 0 ? asWarnings(report) : report);
  }
  return found;
}

/** As in Struts, a locale's own files amend definitions, while those of a more general locale replace them. */
function combineLayers(suffix: string, layers: ReadonlyMap<string, readonly DefinitionDeclaration[]>): Definitions {
  const byName = (definitions: readonly DefinitionDeclaration[]) =>
    new Map(definitions.map((each) => [each.name, each]));
  const general = [...layers.keys()].filter((other) => suffix.startsWith(`${other}_`)).sort();
  const combined = byName(general.flatMap((other) => layers.get(other) ?? []));
  for (const [name, own] of byName(layers.get(suffix) ?? [])) {
    const base = combined.get(name);
    combined.set(name, base ? overlay(base, own) : own);
  }
  return combined;
}

function verifyReferences(definitions: Definitions, report: Report): void {
  const verify = (value: ValueDeclaration): void => {
    if (value.kind === "list") value.items.forEach(verify);
    if (value.kind !== "text" || (value.type !== "definition" && value.type !== "instance")) return;
    if (!value.text || value.text.startsWith("/") || definitions.has(value.text)) return;
    const message = `There is no definition "${value.text}".${didYouMean(value.text, definitions.keys())}`;
    report(problems.warning("unknown-definition", value.at, message));
  };
  for (const { attributes } of definitions.values()) attributes.forEach(verify);
}

function suffixesOf(path: string, places: Places): string[] {
  const { dir, name, ext } = posix.parse(path);
  const neighbours = places.flatMap((place) => place.list(dir)).map((each) => posix.parse(each));
  const related = neighbours.filter((each) => each.ext === ext && each.name.startsWith(name));
  return related.map((each) => each.name.slice(name.length)).filter((suffix) => LOCALE_SUFFIX.test(suffix));
}

function withSuffix(path: string, suffix: string): string {
  const { dir, name, ext } = posix.parse(path);
  return posix.join(dir, name + suffix + ext);
}

function exists(path: string, places: Places): boolean {
  return places.some((place) => place.isFile(path));
}
