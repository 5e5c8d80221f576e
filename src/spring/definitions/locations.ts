import { dirname, posix } from "node:path";
import type { Environment } from "../../app/environment.js";
import type { Written } from "../../config/declaration.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { WebRoot } from "../../http/web-root.js";
import { antPattern, isPattern } from "../ant-pattern.js";
import { problems } from "../problems.js";

export type Site = Pick<Environment, "webRoot" | "web" | "classes">;

export interface Place {
  readonly root: WebRoot;
  readonly path: string;
}

/** A build copies the class path to WEB-INF/classes, and many locations rely on that. */
const ON_CLASS_PATH = /^(classpath\*?:|\/?WEB-INF\/classes\/)/;

/** The files that a location stands for. One without a prefix lies in the web root, or beside the file that imports it. */
export function findPlaces(location: string, site: Site, importer?: Place): Place[] {
  const { roots, path } = searchFor(location, site, importer);
  if (isPattern(path)) return roots.flatMap((root) => matching(root, path));
  const places = roots.filter((root) => root.isFile(path)).map((root) => ({ root, path }));
  return location.startsWith("classpath*:") ? places : places.slice(0, 1);
}

export function requirePlaces({ value, at }: Written, site: Site, report: Report, importer?: Place): Place[] {
  const places = findPlaces(value, site, importer);
  const severity = isPattern(value) ? "warning" : "error";
  if (places.length === 0) report(problems[severity]("missing-beans-file", at, `There is no file "${value}".`));
  return places;
}

/** Locations and names are parted by commas, semicolons or white space. */
export function splitNames(written: Written | undefined): Written[] {
  return written?.value.match(/[^\s,;]+/g)?.map((value) => ({ value, at: written.at })) ?? [];
}

function searchFor(location: string, { webRoot, classes }: Site, importer: Place | undefined) {
  const search = (roots: readonly WebRoot[], ...parts: string[]) => ({ roots, path: posix.join("/", ...parts) });
  if (ON_CLASS_PATH.test(location)) return search(classes.classPath, location.replace(ON_CLASS_PATH, ""));
  if (location.startsWith("file:")) {
    const folder = dirname(webRoot.folder);
    return search([new WebRoot(location.startsWith("file:/") ? "/" : folder, folder)], location.slice("file:".length));
  }
  if (!importer) return search([webRoot], location);
  const { roots, path } = search([importer.root], posix.dirname(importer.path), location);
  if (classes.classPath.includes(importer.root)) return search(classes.classPath, path);
  return ON_CLASS_PATH.test(path) ? search(classes.classPath, path.replace(ON_CLASS_PATH, "")) : { roots, path };
}

function matching(root: WebRoot, pattern: string): Place[] {
  const folder = pattern.slice(0, pattern.lastIndexOf("/", pattern.search(/[*?]/)) + 1);
  const expression = antPattern(pattern);
  return root.files(folder).flatMap((path) => (expression.test(path) ? { root, path } : []));
}
