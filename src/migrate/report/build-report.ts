import type { ClassReference } from "../../config/web-config.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Site } from "../../pages/read/site.js";
import type { Analysis } from "../analyse/analyse.js";
import type { Gap } from "../emit/context.js";
import type { ClassTable } from "../model/class-table.js";
import { MultiMap } from "../model/multi-map.js";
import { reasonFor } from "../model/obstacle.js";
import { isPageClass } from "../model/symbols.js";
import type { ResolvedPage } from "../pages/translate-pages.js";
import { causeOf } from "./causes.js";
import { type EntryPoint, findEntryPoints } from "./entry-points.js";
import { Reach, type Reachable } from "./reach.js";

export interface Share {
  readonly total: number;
  readonly translated: number;
}

export interface Readiness {
  readonly name: string;
  readonly ready: boolean;
  /** The causes of the untranslated code that it can reach. */
  readonly blockedBy: readonly string[];
}

export interface Cause {
  readonly cause: string;
  readonly blockedMappings: number;
  readonly places: readonly { readonly file: string; readonly line: number; readonly reason: string }[];
}

/** What `--json` prints. Files are named from the folder of the Java project. */
export interface MigrationReport {
  readonly methods: Share;
  /** Those with Java in them. */
  readonly pages: Share;
  readonly mappings: readonly Readiness[];
  readonly components: readonly Readiness[];
  readonly causes: readonly Cause[];
  readonly review: readonly Diagnostic[];
}

export interface Findings {
  readonly site: Site;
  readonly classes: ClassTable;
  readonly analysis: Analysis;
  readonly pages: readonly ResolvedPage[];
  readonly gaps: readonly Gap[];
  readonly review: readonly Diagnostic[];
}

export async function buildReport(findings: Findings): Promise<MigrationReport> {
  const { site, classes, analysis, pages, review } = findings;
  const entryPoints = findEntryPoints(site);
  const references = [...entryPoints.mappings, ...entryPoints.components].flatMap((entry) => entry.classes);
  const gaps = [...findings.gaps, ...(await missingClasses(references, findings))];
  const reach = new Reach(analysis);
  const causes = Array.from(
    MultiMap.grouping(gaps, ({ obstacle }) => causeOf(obstacle)),
    ([cause, own]) => {
      return { cause, own, affected: reach.leadingTo(own.map(({ member, owner }) => member ?? owner)) };
    },
  );

  const pageClasses = new Map(pages.map(({ path, symbol }) => [path, symbol]));
  const readinessOf = (entry: EntryPoint): Readiness => {
    const starts: Reachable[] = [
      ...entry.classes.map(({ className }) => classes.get(className.replaceAll("$", "."))),
      ...entry.pages.flatMap((path) => pageClasses.get(path) ?? []),
    ];
    const blockedBy = causes
      .filter(({ affected }) => starts.some((start) => affected.has(start)))
      .map(({ cause }) => cause);
    return { name: entry.name, ready: blockedBy.length === 0, blockedBy };
  };
  const mappings = entryPoints.mappings.map(readinessOf);
  const summaries = causes.map(({ cause, own }) => ({
    cause,
    blockedMappings: mappings.filter(({ blockedBy }) => blockedBy.includes(cause)).length,
    places: distinct(
      own.map(({ at, obstacle }) => ({ file: at.source.name, line: at.line, reason: reasonFor(obstacle) })),
    ),
  }));
  return {
    ...sharesOf(findings),
    mappings,
    components: distinct(entryPoints.components.map(readinessOf)),
    causes: summaries.sort(
      (one, other) => other.blockedMappings - one.blockedMappings || other.places.length - one.places.length,
    ),
    review: distinct(review),
  };
}

/** The classes that configuration names, and that are neither the application's nor Kingpost's. */
async function missingClasses(references: readonly ClassReference[], { classes, site }: Findings): Promise<Gap[]> {
  const gaps: Gap[] = [];
  for (const { className, at } of references) {
    const owner = classes.get(className.replaceAll("$", "."));
    if (owner.declaration || (await site.classes.load(className))) continue;
    gaps.push({ obstacle: { code: "missing-class", subject: className }, at, owner, member: undefined });
  }
  return gaps;
}

function sharesOf({ analysis, pages, gaps }: Findings): Pick<MigrationReport, "methods" | "pages"> {
  const incomplete = new Set<Reachable | undefined>(gaps.map(({ member }) => member));
  const owners = new Set(gaps.filter(({ obstacle }) => obstacle.code !== "missing-tags").map(({ owner }) => owner));
  const methods = analysis.program.classes
    .filter((symbol) => !isPageClass(symbol))
    .flatMap((symbol) => [...symbol.constructors, ...symbol.methods])
    .filter(({ declaration, body }) => declaration && body);
  const scripted = pages.filter(({ outline }) => outline);
  return {
    methods: { total: methods.length, translated: methods.filter((method) => !incomplete.has(method)).length },
    pages: { total: scripted.length, translated: scripted.filter(({ symbol }) => !owners.has(symbol)).length },
  };
}

/** A fragment is met once for each page that includes it. */
function distinct<T>(items: readonly T[]): T[] {
  return Array.from(new Map(items.map((item) => [JSON.stringify(item), item])).values());
}
