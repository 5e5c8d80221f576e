import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { KingpostConfig } from "../../app/settings.js";
import { projectFiles } from "../../scaffold/manifest.js";
import { encode, sniffCharset } from "../../text/charsets.js";
import type { Unit } from "../model/symbols.js";
import type { RewrittenFile } from "../pages/page-versions.js";
import { isBelow, type Layout } from "./find-layout.js";
import type { OutputFolder } from "./output-folder.js";

const JAVA_ONLY = /\.(java|class)$|(^|\/)(package\.html|MANIFEST\.MF)$/;

export function writeProjectFiles(out: OutputFolder, settings: KingpostConfig): void {
  const files = projectFiles(out.path, { strict: false, hasTests: false });
  for (const [name, text] of Object.entries(files)) out.write(name, text);
  const entries = Object.entries(settings).map(([name, value]) => `  ${name}: ${JSON.stringify(value)},\n`);
  if (entries.length === 0) return;
  const heading = 'import type { KingpostConfig } from "kingpost";\n\n';
  out.write("kingpost.config.ts", `${heading}export default {\n${entries.join("")}} satisfies KingpostConfig;\n`);
}

/** Where each file that needs no translation goes: the web root to `webapp/`, and the class path to `src/`. */
export function copiedFiles({ files, webRoot, sourceRoots }: Layout): Map<string, string> {
  // A root that holds the web root is the project's own folder, most of which is no resource.
  const roots = sourceRoots.filter((root) => !isBelow(webRoot, root) && root !== webRoot);
  const places = files.flatMap((path): [string, string][] => {
    const root = roots.find((candidate) => isBelow(path, candidate));
    const isPublic = isBelow(path, webRoot) && !isBelow(path, posix.join(webRoot, "WEB-INF"));
    if (isPublic) return /\.java$/.test(path) ? [] : [[path, posix.join("webapp", posix.relative(webRoot, path))]];
    if (JAVA_ONLY.test(path) || path.endsWith(".jar")) return [];
    if (root !== undefined) return [[path, posix.join("src", posix.relative(root, path))]];
    if (isBelow(path, webRoot)) return [[path, posix.join("webapp", posix.relative(webRoot, path))]];
    const outer = path.endsWith(".properties") ? sourceRoots.find((candidate) => isBelow(path, candidate)) : undefined;
    return outer === undefined ? [] : [[path, posix.join("src", posix.relative(outer, path))]];
  });
  return new Map(places);
}

/** In the encoding that it had, and with its byte order mark. */
export function writePage({ path, text, original }: RewrittenFile, layout: Layout, out: OutputFolder): void {
  const bytes = readFileSync(join(layout.folder, layout.webRoot, original.path));
  const mark = bytes.subarray(0, sniffCharset(bytes)?.markLength ?? 0);
  out.write(posix.join("webapp", path), Buffer.concat([mark, encode(text, original.encoding ?? "ISO-8859-1")]));
}

/** It goes where its translation would have, so that the class loader can say why that is missing. */
export function writeAsJava({ packageName, source }: Unit, out: OutputFolder): void {
  out.write(posix.join("src", packageName.replaceAll(".", "/"), posix.basename(source.name)), source.text);
}
