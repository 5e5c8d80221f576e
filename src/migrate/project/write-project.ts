import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, posix } from "node:path";
import { encode, sniffCharset } from "../../text/charsets.js";
import type { RewrittenFile } from "../pages/page-versions.js";
import { isBelow, type Layout } from "./find-layout.js";
import type { OutputFolder } from "./output-folder.js";

/** Java's references can all be null, so the compiler is not asked to track which are. */
const TSCONFIG = {
  compilerOptions: {
    target: "es2023",
    lib: ["es2023"],
    module: "nodenext",
    types: ["node"],
    strict: false,
    noEmit: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
  },
  include: ["src"],
};

const JAVA_ONLY = /\.(java|class)$|(^|\/)(package\.html|MANIFEST\.MF)$/;

interface OwnPackage {
  readonly version: string;
  readonly devDependencies: Readonly<Record<string, string>>;
}

export function writeProjectFiles(out: OutputFolder): void {
  const { version, devDependencies } = createRequire(import.meta.url)("../../../package.json") as OwnPackage;
  const manifest = {
    name: basename(out.path)
      .toLowerCase()
      .replace(/[^a-z\d._-]+/g, "-"),
    private: true,
    type: "module",
    scripts: { start: "kingpost serve .", dev: "kingpost dev .", check: "kingpost check . && tsc" },
    dependencies: { kingpost: `^${version}` },
    devDependencies: { "@types/node": devDependencies["@types/node"], typescript: devDependencies.typescript },
  };
  out.write("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
  out.write("tsconfig.json", `${JSON.stringify(TSCONFIG, null, 2)}\n`);
  out.write(".gitignore", "node_modules\n");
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
