import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { BUILT_INS } from "../app/built-ins.js";
import { ClassLoader } from "../classes/class-loader.js";
import { readWebConfig } from "../config/read-web-config.js";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.js";
import { SourceFile } from "../diagnostics/source-file.js";
import { WebRoot } from "../http/web-root.js";
import type { Site } from "../pages/read/site.js";
import { analyse } from "./analyse/analyse.js";
import { translatePages } from "./pages/translate-pages.js";
import { problems } from "./problems.js";
import { findLayout, type Layout, type LayoutOptions } from "./project/find-layout.js";
import { neededSettings } from "./project/needed-settings.js";
import { OutputFolder } from "./project/output-folder.js";
import { type Progress, readProgram } from "./project/read-program.js";
import { SourceReader } from "./project/source-reader.js";
import { writeModules } from "./project/write-modules.js";
import { copiedFiles, writeAsJava, writePage, writeProjectFiles } from "./project/write-project.js";
import { buildReport, type MigrationReport } from "./report/build-report.js";
import { reportChangesOfMeaning } from "./report/changes-of-meaning.js";
import { reportUnsupportedDatabases } from "./report/databases.js";
import { markdownOf, REPORT_FILE } from "./report/print-report.js";

export interface MigrationOptions extends LayoutOptions {
  /** Of the Java files that are not UTF-8. */
  readonly encoding?: string;
  readonly onProgress?: Progress;
}

/** Turns the Struts project in `source` into a Kingpost application in `target`. */
export async function migrate(
  source: string,
  target: string,
  options: MigrationOptions = {},
): Promise<MigrationReport> {
  const { onProgress = () => {} } = options;
  const review: Diagnostic[] = [];
  const report: Report = (diagnostic) => review.push(diagnostic);
  const layout = findLayout(resolve(source), options);
  const out = new OutputFolder(target, layout.folder);
  const reader = new SourceReader(layout, options.encoding, report);
  const site = siteOf(layout, out);

  const { classes, topLevel, pages, unreadable } = await readProgram({ layout, reader, site, report, onProgress });
  const scripted = pages.map(({ symbol }) => symbol).filter(({ declaration }) => declaration);
  const analysis = analyse([...topLevel, ...scripted], new Set(pages.flatMap(({ calledByName }) => calledByName)));

  writeProjectFiles(out, neededSettings(analysis, site.web));
  copyFiles(layout, out, report);
  for (const unit of unreadable) writeAsJava(unit, out);
  const moduleGaps = await writeModules(topLevel, analysis, { out, report, onProgress });
  const { files, gaps: pageGaps, rawOutput } = translatePages(pages, analysis);
  for (const file of files) writePage(file, layout, out);

  reportChangesOfMeaning(analysis, report);
  for (const at of rawOutput)
    report(problems.warning("raw-output", at, "Make sure that no visitor's text reaches this unescaped."));
  const result = await buildReport({ site, classes, analysis, pages, gaps: [...moduleGaps, ...pageGaps], review });
  out.write(REPORT_FILE, markdownOf(result));
  return result;
}

function siteOf({ folder, webRoot: path }: Layout, out: OutputFolder): Site {
  const webRoot = new WebRoot(join(folder, path), folder);
  return { webRoot, web: readWebConfig(webRoot, () => {}), classes: new ClassLoader(out.path, BUILT_INS) };
}

function copyFiles(layout: Layout, out: OutputFolder, report: Report): void {
  for (const [from, to] of copiedFiles(layout)) {
    const file = join(layout.folder, from);
    out.copy(file, to);
    if (/\.(xml|properties|jsp)$/.test(from))
      reportUnsupportedDatabases(new SourceFile(from, readFileSync(file, "latin1")), report);
  }
}
