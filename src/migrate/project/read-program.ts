import type { Report } from "../../diagnostics/diagnostic.js";
import type { Site } from "../../pages/read/site.js";
import { entries } from "../library/entries/index.js";
import { readLibrary } from "../library/read-library.js";
import type { ClassTable } from "../model/class-table.js";
import type { ClassSymbol, Unit } from "../model/symbols.js";
import { type ExtraInfo, readExtraInfo } from "../pages/extra-info.js";
import { readPages } from "../pages/read-pages.js";
import { type ResolvedPage, withSymbol } from "../pages/translate-pages.js";
import { loadJavaParser } from "../parse/java-parser.js";
import { problems } from "../problems.js";
import { reportUnsupportedDatabases } from "../report/databases.js";
import { Resolver } from "../resolve/resolve.js";
import type { Layout } from "./find-layout.js";
import type { SourceReader } from "./source-reader.js";

export type Progress = (step: string, done: number, total: number) => void;

export interface Inputs {
  readonly layout: Layout;
  readonly reader: SourceReader;
  readonly site: Site;
  readonly report: Report;
  readonly onProgress: Progress;
}

export interface ResolvedProgram {
  readonly classes: ClassTable;
  readonly topLevel: readonly ClassSymbol[];
  readonly pages: readonly ResolvedPage[];
  /** The Java files that could not be read. */
  readonly unreadable: readonly Unit[];
}

const SKIPPED = {
  "unreadable-java": "This could not be read as Java 8. The file is copied as it is, and its classes count as missing.",
  "duplicate-class": "Another file has declared this class already, so this one is left out. Choose with --sources.",
};

/** Parses and resolves the project's classes and the Java in its pages. */
export async function readProgram({ layout, reader, site, report, onProgress }: Inputs): Promise<ResolvedProgram> {
  const parse = await loadJavaParser();
  const classes = readLibrary(entries);
  const resolver = new Resolver(classes);
  const extraInfo = new Map<string, ExtraInfo>();
  const topLevel = layout.javaFiles.flatMap((path, index) => {
    const source = reader.read(path);
    reportUnsupportedDatabases(source, report);
    onProgress("Reading classes", index + 1, layout.javaFiles.length);
    const program = parse(source);
    const declared = resolver.add(program);
    const info = declared[0] && readExtraInfo(program);
    if (declared[0] && info) extraInfo.set(declared[0].fullName, info);
    return declared;
  });
  const read = await readPages(site, extraInfo, (done, total) => onProgress("Reading pages", done, total));
  const pages = read.map((page) => {
    const program = page.outline && parse(page.outline.java);
    const isValid = program && !program.contains(({ type }) => type === "ERROR");
    return withSymbol(page, isValid ? resolver.add(program, page.outline)[0] : undefined);
  });
  resolver.resolve((done, total) => onProgress("Resolving types", done, total));
  for (const { why, unit, start } of resolver.skipped)
    report(problems.warning(why, unit.positionAt(start), SKIPPED[why]));
  const unreadable = resolver.skipped
    .filter(({ why, unit }) => why === "unreadable-java" && !unit.isPage)
    .map(({ unit }) => unit);
  return { classes, topLevel, pages, unreadable };
}
