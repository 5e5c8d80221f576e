import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

/** The folders of `src/` whose code is loaded with a built file. The bundler heads each module with its path. */
function foldersLoadedBy(url, seen = new Set()) {
  if (seen.has(url.href)) return [];
  seen.add(url.href);
  const code = readFileSync(url, "utf8");
  const own = Array.from(code.matchAll(/^\/\/.* src\/(\w+)\//gm), ([, folder]) => folder);
  const imported = Array.from(code.matchAll(/^import (?:.* from )?"(\..*)";$/gm), ([, path]) => new URL(path, url));
  return [...own, ...imported.flatMap((each) => foldersLoadedBy(each, seen))];
}

test.each([
  ["index.js", "controller"],
  ["db/index.js", "db"],
  ["flow/index.js", "flow"],
])("the built %s loads neither the Java library, Spring nor the tools", (file, own) => {
  const folders = new Set(foldersLoadedBy(new URL(`../dist/${file}`, import.meta.url)));
  expect(folders).toContain(own);
  expect(["java", "spring", "migrate", "check"].filter((folder) => folders.has(folder))).toEqual([]);
});
