import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { WebRoot } from "../../src/http/web-root.js";
import { writeFolder } from "./server.js";

/** Replaces a text in the file whose path ends so. Without a text to replace, it adds the file. */
export type Edit = [file: string, from: string | null, to: string];

const shop = new WebRoot(fileURLToPath(new URL("../../src/check/fixtures/shop", import.meta.url)));

/** A copy of a small application that has one of everything and no mistake, with some changes. */
export function shopWith(...edits: Edit[]): string {
  const files = Object.fromEntries(
    shop.files().map((path) => [path.slice(1), readFileSync(shop.locate(path), "utf8")]),
  );
  for (const [file, from, to] of edits) {
    const path = Object.keys(files).find((each) => each.endsWith(file)) ?? file;
    if (from !== null && !files[path]?.includes(from)) throw new Error(`${file} does not have ${from}`);
    files[path] = from === null ? to : (files[path] ?? "").replace(from, () => to);
  }
  return writeFolder(files);
}
