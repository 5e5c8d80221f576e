import { posix } from "node:path";
import type { Written } from "../../config/declaration.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Destination } from "../../inspect/application/navigator.js";
import type { Module } from "../../inspect/application/read-module.js";
import { literalOf, type PageReference, referencesIn } from "../../inspect/application/read-pages.js";
import { reportIfAllFail, type Verdict } from "../alternatives.js";
import { isPage, problemWith, unknownModule } from "../destinations.js";
import { problems } from "../problems.js";
import type { Check, Subject } from "../subject.js";

/** Gives a verdict for each place that the name could stand for. */
type Judge = (name: Written, reference: PageReference, modules: readonly Module[], subject: Subject) => Verdict[];

const JUDGES: Readonly<Record<"action" | "forward" | "page", Judge>> = {
  action: ({ value, at }, _, modules, subject) =>
    value === "" ? [] : modules.map((module) => problemWith(subject.navigator.ofAction(value, module), at, subject)),

  forward: ({ value, at }, _, modules) =>
    modules.map(({ config }) => {
      if (config.findForwardConfig(value)) return undefined;
      const hint = didYouMean(value, config.declaration.forwards.keys());
      return problems.error("unknown-forward", at, `There is no global forward "${value}".${hint}`);
    }),

  page: ({ value, at }, reference, modules, subject) =>
    placesOf(value, reference, modules, subject).map((place) =>
      problemWith(place, at, subject, place.kind === "action" || isPage(place.path) ? "error" : "warning"),
    ),
};

/** Each action, forward and page that a tag names must exist. A page does not tell its module, so any will do. */
export const checkLinks: Check = (subject, report) => {
  for (const kind of ["action", "forward", "page"] as const) {
    for (const reference of referencesIn(subject.pages, kind)) {
      const name = reference.literal ?? (kind === "forward" ? undefined : beforeComputedQuery(reference));
      const modules = modulesOf(reference, subject, report);
      if (name && modules)
        reportIfAllFail(JUDGES[kind](name, reference, modules, subject), lenientIn(reference, report));
    }
  }
};

/** The path of `/view?id=${id}`. */
export function beforeComputedQuery({ attribute, at }: PageReference): Written | undefined {
  const value = /^([^?$<]+)\?/.exec(attribute.raw)?.[1];
  return value === undefined ? undefined : { value, at };
}

/** A page that catches the failure, or asks for it to be ignored, may be counting on it. */
export function lenientIn({ use }: PageReference, report: Report): Report {
  const isExpected = use.constants.ignore === true || use.ancestors.some(({ tag }) => tag.name === "catch");
  return isExpected ? (problem) => report({ ...problem, severity: "warning" }) : report;
}

/** Undefined if the tag names a module that cannot be found. */
function modulesOf({ use, at }: PageReference, subject: Subject, report: Report): readonly Module[] | undefined {
  if (!use.has("module")) return subject.modules;
  const prefix = literalOf(use, "module");
  const module = prefix === undefined ? undefined : subject.navigator.moduleNamed(prefix);
  if (prefix !== undefined && !module) report(unknownModule(prefix, at, subject));
  return module && [module];
}

function placesOf(
  path: string,
  { page, use }: PageReference,
  modules: readonly Module[],
  { navigator }: Subject,
): Destination[] {
  if (/^\w+:/.test(path) || path === "" || use.has("context") || navigator.definitions.has(path)) return [];
  const isInModule = ["module", "srcKey"].some((name) => name in use.tag.attributes);
  if (!isInModule) {
    // A tag file's relative path starts at whichever page uses it.
    if (!path.startsWith("/") && page.unit.outline.isTagFile) return [];
    return [navigator.ofPath(path.startsWith("/") ? path : posix.join(posix.dirname(page.path), path))];
  }
  if (!path.startsWith("/") || modules.some(({ config }) => config.getControllerConfig().getPagePattern())) return [];
  return modules.map(({ config }) => navigator.ofPath(config.getPrefix() + path));
}
