import { posix } from "node:path";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { problems } from "../problems.js";
import type { Directive } from "../read/directive.js";
import { taglibLocations } from "../read/jsp-config.js";
import type { Site } from "../read/site.js";
import {
  BUILT_IN_URIS,
  type BuiltInReference,
  builtInByFileName,
  builtInByUri,
  loadBuiltIn,
} from "../tags/built-in-libraries.js";
import { type Library, libraryOf } from "./library.js";
import { TagFiles } from "./tag-files.js";
import { libraryOfTld } from "./tld.js";

interface Read {
  readonly library: Library | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds the tag libraries of one application. */
export class Libraries {
  readonly tagFiles: TagFiles;
  readonly #mapped: ReadonlyMap<string, string>;
  readonly #tlds = new Map<string, Promise<Read>>();
  #scanned: ReadonlyMap<string, string> | undefined;

  constructor(readonly site: Site) {
    this.tagFiles = new TagFiles(site);
    this.#mapped = taglibLocations(site.web);
  }

  /** Shared headers declare libraries that most pages never use, so one that is missing is only a warning. */
  async declaredBy(directive: Directive, report: Report): Promise<Library | undefined> {
    const uri = directive.get("uri")?.trim();
    const folder = directive.get("tagdir");
    if ((uri === undefined) === (folder === undefined)) {
      const message = 'The taglib directive needs either "uri" or "tagdir".';
      report(problems.error("bad-directive", directive.positionOf(), message));
      return undefined;
    }
    const library =
      uri === undefined ? this.tagFiles.inFolder(folder ?? "") : await this.#byUri(uri, directive, report);
    if (library || directive.node.isOptional) return library;

    const name = uri ?? folder ?? "";
    const known = [...BUILT_IN_URIS, ...this.#mapped.keys(), ...this.#scan().keys(), ...this.#scan().values()];
    const missing = `There is no tag library "${name}".${didYouMean(name, known)}`;
    report(problems.warning("unknown-library", directive.positionOf(uri === undefined ? "tagdir" : "uri"), missing));
    return { ...libraryOf({ tags: [] }), missing };
  }

  async #byUri(uri: string, directive: Directive, report: Report): Promise<Library | undefined> {
    const builtIn = builtInByUri(uri);
    if (builtIn && !this.#mapped.has(uri)) return builtInLibrary(builtIn);
    const written = directive.resolve(uri);
    const path = this.#mapped.get(uri) ?? (this.site.webRoot.isFile(written) ? written : this.#scan().get(uri));
    if (path?.endsWith(".tld") && this.site.webRoot.isFile(path)) return this.#tld(path, report);
    const standIn = builtIn ?? builtInByFileName(path ?? uri) ?? builtInByFileName(uri);
    return standIn && builtInLibrary(standIn);
  }

  async #tld(path: string, report: Report): Promise<Library | undefined> {
    const reading = this.#tlds.get(path) ?? this.#read(path);
    this.#tlds.set(path, reading);
    const { library, diagnostics } = await reading;
    for (const diagnostic of diagnostics) report(diagnostic);
    return library;
  }

  async #read(path: string): Promise<Read> {
    const diagnostics: Diagnostic[] = [];
    const report: Report = (diagnostic) => diagnostics.push(diagnostic);
    const root = this.site.webRoot.readXml(path, report);
    return { library: root && (await libraryOfTld(root, this.site, this.tagFiles, report)), diagnostics };
  }

  /** The paths of the TLDs under WEB-INF, by the URIs that they claim. */
  #scan(): ReadonlyMap<string, string> {
    const { webRoot } = this.site;
    this.#scanned ??= new Map(
      webRoot
        .files("/WEB-INF")
        .filter((path) => posix.extname(path) === ".tld")
        .map((path) => [webRoot.readXml(path, () => {})?.childText("uri") ?? path, path]),
    );
    return this.#scanned;
  }
}

async function builtInLibrary({ name, evaluatesLiterals }: BuiltInReference): Promise<Library> {
  return libraryOf(await loadBuiltIn(name), evaluatesLiterals);
}
