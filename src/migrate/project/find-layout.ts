import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { MigrationError } from "../problems.js";

export interface LayoutOptions {
  /** From the project's folder, like the others. */
  readonly webRoot?: string;
  /** Folders of Java sources and resources, in place of those that would be found. */
  readonly sources?: readonly string[];
}

/** All paths are counted from the project's folder, with slashes. */
export interface Layout {
  readonly folder: string;
  readonly webRoot: string;
  readonly files: readonly string[];
  readonly javaFiles: readonly string[];
  /** The folders whose other files belong on the class path. */
  readonly sourceRoots: readonly string[];
}

const NEVER_SOURCE = /^(\.git|\.svn|\.hg|CVS|node_modules|\.metadata|\.idea)$/;
const BUILD_OUTPUT = /(^|\/)(target|build|dist|out|bin|work)(\/|$)/;
const TESTS = /(^|\/)(tests?|it|junit|testsrc|test[-_]\w+|\w+[-_]tests?)(\/|$)/i;
const RESOURCE_FOLDERS = /^(.*\/)?src\/(main\/resources|conf)(?=\/)|^(resources?|conf|config|properties)(?=\/)/;
const PACKAGE = /^[ \t]*(?:.*\*\/\s*)?package\s+([\w.]+)\s*;/m;

/** Finds the parts of a Maven, Eclipse, NetBeans or MyEclipse project by what is in its folders, not by their names. */
export function findLayout(folder: string, options: LayoutOptions): Layout {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new MigrationError(`"${folder}" is not a folder.`);
  const files = filesBelow(folder, "");
  const webRoot = options.webRoot === undefined ? findWebRoot(files) : existing(options.webRoot, files);
  const given = options.sources?.map((root) => existing(root, files));
  const own = withoutOtherProjects(folder, files, webRoot);
  const java = (given ? files : own)
    .filter((path) => path.endsWith(".java") && (given?.some((root) => isBelow(path, root)) ?? true))
    .map((path) => ({ path, root: sourceRootOf(folder, path) }))
    .filter(({ root }) => given ?? !(BUILD_OUTPUT.test(root) || TESTS.test(root)));
  const roots = given ?? [...java.map(({ root }) => root), ...resourceFolders(folder, own)];
  const sourceRoots = [...new Set([...roots, posix.join(webRoot, "WEB-INF/src")])];
  return { folder, webRoot, files, javaFiles: java.map(({ path }) => path), sourceRoots };
}

export function isBelow(path: string, folder: string): boolean {
  return folder === "." || path.startsWith(`${folder}/`);
}

/** Links are not followed, since one could lead out of the project. */
function filesBelow(folder: string, path: string): string[] {
  const entries = readdirSync(join(folder, path), { withFileTypes: true }).sort((one, other) =>
    one.name < other.name ? -1 : 1,
  );
  return entries.flatMap((entry) => {
    const child = posix.join(path, entry.name);
    if (entry.isDirectory()) return NEVER_SOURCE.test(entry.name) ? [] : filesBelow(folder, child);
    return entry.isFile() ? [child] : [];
  });
}

function existing(given: string, files: readonly string[]): string {
  const path = posix.normalize(given.replaceAll("\\", "/")).replace(/\/$/, "");
  if (files.some((file) => isBelow(file, path))) return path;
  throw new MigrationError(
    `The project has no folder "${given}" with files in it. Give it from the project's own folder.`,
  );
}

function findWebRoot(files: readonly string[]): string {
  const rootsWith = (pattern: RegExp): string[] => {
    const roots = new Set(
      files.filter((path) => pattern.test(path)).map((path) => posix.dirname(path.replace(/(?<=WEB-INF)\/.*/, ""))),
    );
    const written = [...roots].filter((root) => !BUILD_OUTPUT.test(root) && !TESTS.test(root));
    return written.length > 0 ? written : [...roots];
  };
  const byEvidence = [/(^|\/)WEB-INF\/.*struts.*\.xml$/, /(^|\/)WEB-INF\/web\.xml$/, /(^|\/)WEB-INF\//].map(rootsWith);
  const [only, ...others] = byEvidence.find((roots) => roots.length > 0) ?? [];
  if (only === undefined)
    throw new MigrationError('No folder of the project holds a "WEB-INF". Name the web root with --web-root.');
  if (others.length === 0) return only;
  throw new MigrationError(
    `The project has several web roots: ${[only, ...others].join(", ")}. Choose one with --web-root.`,
  );
}

/** A repository may hold other builds, such as a rewrite. Those that a POM lists as its modules belong to this one. */
function withoutOtherProjects(folder: string, files: readonly string[], webRoot: string): readonly string[] {
  const builds = files.filter((path) => /(^|\/)(pom\.xml|build\.gradle)$/.test(path));
  const modules = builds.flatMap((path) => {
    const listed = readFileSync(join(folder, path), "utf8").matchAll(/<module>\s*([^<\s]+?)\/?\s*<\/module>/g);
    return Array.from(listed, ([, name = ""]) => posix.join(posix.dirname(path), name));
  });
  const others = builds
    .map(posix.dirname)
    .filter((root) => root !== webRoot && !isBelow(webRoot, root) && !modules.includes(root));
  return files.filter((path) => !others.some((root) => isBelow(path, root)));
}

function sourceRootOf(folder: string, path: string): string {
  const packagePath = PACKAGE.exec(
    readFileSync(join(folder, path), "latin1").replace(/^\xef\xbb\xbf/, ""),
  )?.[1]?.replaceAll(".", "/");
  const directory = posix.dirname(path);
  if (!packagePath || !`/${directory}`.endsWith(`/${packagePath}`)) return directory;
  return posix.normalize(directory.slice(0, -packagePath.length)).replace(/\/$/, "");
}

function resourceFolders(folder: string, files: readonly string[]): string[] {
  const classpath = files.includes(".classpath") ? readFileSync(join(folder, ".classpath"), "utf8") : "";
  const entries = classpath.match(/<classpathentry\b[^>]*\bkind="src"[^>]*>/g) ?? [];
  const declared = entries.flatMap((entry) => /\bpath="([^"/][^"]*)"/.exec(entry)?.[1] ?? []);
  const conventional = files.flatMap((path) => RESOURCE_FOLDERS.exec(path)?.[0] ?? []);
  return [...declared, ...conventional].filter((root) => !BUILD_OUTPUT.test(root) && !TESTS.test(root));
}
