import { posix } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Position } from "../../diagnostics/source-file.js";
import type { DirectiveNode } from "../parse/nodes.js";
import { problems } from "../problems.js";
import type { Directive } from "./directive.js";
import { PropertyGroups } from "./jsp-config.js";
import { type PageFile, readPageFile } from "./page-file.js";
import type { Site } from "./site.js";

/** A page or a tag file with all that it includes statically, as far as their directives tell. */
export class Outline {
  readonly isTagFile: boolean;
  /** The preludes, the file itself and the codas. */
  readonly sequence: PageFile[] = [];
  /** Those of all the files, in the order in which the page meets them. */
  readonly directives: Directive[] = [];
  readonly #included = new Map<string, PageFile>();

  /** Undefined if there is no such file. */
  static read(path: string, site: Site, report: Report): Outline | undefined {
    const main = readPageFile(path, site, report);
    return main && new Outline(main, site, report);
  }

  private constructor(
    readonly main: PageFile,
    private readonly site: Site,
    private readonly report: Report,
  ) {
    this.isTagFile = /\.tagx?$/.test(main.path);
    const groups = new PropertyGroups(site.web, main.path);
    const configured = (property: string) =>
      (this.isTagFile ? [] : groups.all(property))
        .filter(({ text }) => text.trim() !== main.path)
        .flatMap(({ text, position }) => this.#open(posix.resolve("/", text.trim()), position) ?? []);
    this.sequence.push(...configured("include-prelude"), main, ...configured("include-coda"));
    for (const file of this.sequence) this.#visit(file, [file.path]);
  }

  named(name: string): Directive[] {
    return this.directives.filter((directive) => directive.name === name);
  }

  /** The file that an include directive stands for; undefined if that has been reported as missing or cyclic. */
  includedAt(path: string, node: DirectiveNode): PageFile | undefined {
    return this.#included.get(`${node.start} ${path}`);
  }

  #visit(file: PageFile, trail: readonly string[]): void {
    for (const directive of file.directives) {
      directive.check(this.isTagFile ? "tag file" : "page", this.report);
      this.directives.push(directive);
      const target = directive.name === "include" ? directive.get("file") : undefined;
      if (target !== undefined) this.#include(directive, directive.resolve(target), trail);
    }
  }

  #include(directive: Directive, path: string, trail: readonly string[]): void {
    const at = directive.positionOf("file");
    const key = `${directive.node.start} ${directive.path}`;
    if (trail.includes(path)) {
      const circle = [...trail.slice(trail.indexOf(path)), path].join(" -> ");
      this.report(problems.error("cyclic-include", at, `These files include each other: ${circle}.`));
      this.#included.delete(key);
      return;
    }
    const file = this.#open(path, at);
    if (!file) return;
    this.#included.set(key, file);
    this.#visit(file, [...trail, path]);
  }

  #open(path: string, at: Position): PageFile | undefined {
    const file = readPageFile(path, this.site, this.report);
    if (!file) {
      const hint = didYouMean(path, this.site.webRoot.list(posix.dirname(path)));
      this.report(problems.error("missing-include", at, `There is no file "${path}" to include.${hint}`));
    }
    return file;
  }
}
