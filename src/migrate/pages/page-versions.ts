import { posix } from "node:path";
import type { PageFile } from "../../pages/read/page-file.js";
import { MultiMap } from "../model/multi-map.js";
import type { Edit } from "./page-edits.js";
import type { Inclusion } from "./page-outline.js";

export interface RewrittenFile {
  /** From the web root. */
  readonly path: string;
  readonly text: string;
  readonly original: PageFile;
}

/**
 * The translations of each file. Java's `a / b` in a fragment depends on the types in the page that includes it, so
 * one fragment can need several. The first keeps the file's name, and the others get a number: `row.2.jspf`.
 */
export class PageVersions {
  readonly #versions = new MultiMap<string, RewrittenFile>();

  get changed(): RewrittenFile[] {
    const all = Array.from(this.#versions).flatMap(([, versions]) => versions);
    return all.filter(({ path, text, original }) => path !== original.path || text !== original.source.text);
  }

  /** Gives the path under which this translation of the file is found. */
  add(inclusion: Inclusion, edits: MultiMap<Inclusion, Edit>): string {
    const { file } = inclusion;
    const redirections = inclusion.includes.flatMap(({ directive, inclusion: included }): Edit[] => {
      const path = this.add(included, edits);
      const attribute = directive.attributes.find(({ name }) => name === "file");
      if (!attribute || path === included.file.path) return [];
      const { valueStart, raw } = attribute;
      return [
        { start: valueStart + raw.lastIndexOf("/") + 1, end: valueStart + raw.length, text: posix.basename(path) },
      ];
    });
    const text = edited(file.source.text, [...edits.get(inclusion), ...redirections]);
    const versions = this.#versions.get(file.path);
    const known = versions.find((version) => version.text === text);
    if (known) return known.path;
    const path = versions.length === 0 ? file.path : file.path.replace(/(\.\w+)?$/, `.${versions.length + 1}$1`);
    this.#versions.add(file.path, { path, text, original: file });
    return path;
  }
}

function edited(text: string, edits: readonly Edit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits.toSorted((one, other) => one.start - other.start || one.end - other.end)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}
