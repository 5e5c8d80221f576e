import type { Position } from "../../diagnostics/source-file.js";
import type { Analysis } from "../analyse/analyse.js";
import { MarkupFlow } from "../analyse/markup.js";
import type { Gap } from "../emit/context.js";
import { type ClassSymbol, createClass } from "../model/symbols.js";
import { emitPage } from "./emit-page.js";
import { editsOf } from "./page-edits.js";
import { type PageOutline, withIncluded } from "./page-outline.js";
import { PageVersions, type RewrittenFile } from "./page-versions.js";
import type { Page } from "./read-pages.js";
import { keepAsJava } from "./unreadable-page.js";

export interface ResolvedPage extends Page {
  /** The class that its Java amounts to, which is empty if it has none. */
  readonly symbol: ClassSymbol;
}

export interface TranslatedPages {
  readonly files: readonly RewrittenFile[];
  readonly gaps: readonly Gap[];
  readonly rawOutput: readonly Position[];
}

export function withSymbol(page: Page, symbol: ClassSymbol | undefined): ResolvedPage {
  return { ...page, symbol: symbol ?? createClass({ kind: "class", name: page.path, fullName: page.path }) };
}

export function translatePages(pages: readonly ResolvedPage[], analysis: Analysis): TranslatedPages {
  const markup = new MarkupFlow(analysis);
  const scripted = pages.flatMap(({ outline, symbol }) =>
    outline ? [{ outline, symbol, size: filesOf(outline).length }] : [],
  );
  const included = new Set(scripted.flatMap(({ outline }) => filesOf(outline).filter((path) => path !== outline.path)));
  const versions = new PageVersions();
  const gaps: Gap[] = pages.flatMap(({ missingTags, symbol }) =>
    missingTags.map((one) => ({ ...one, owner: symbol, member: undefined })),
  );
  const rawOutput: Position[] = [];
  // A page comes before those that include it, so that its own translation gets its name.
  for (const { outline, symbol } of scripted.sort((one, other) => one.size - other.size)) {
    const unit = symbol.declaration?.unit;
    const code = (unit && emitPage(outline, symbol, unit, analysis, markup)) ?? keepAsJava(outline, symbol);
    const isOnlyAFragment = included.has(outline.path) && (code.gaps.length > 0 || outline.path.endsWith(".jspf"));
    if (isOnlyAFragment) continue;
    const edits = editsOf(outline, code);
    for (const file of outline.files) versions.add(file, edits);
    gaps.push(...code.gaps);
    rawOutput.push(...code.rawOutput);
  }
  return { files: versions.changed, gaps, rawOutput };
}

function filesOf(outline: PageOutline): string[] {
  return outline.files.flatMap(withIncluded).map(({ file }) => file.path);
}
