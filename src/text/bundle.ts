import type { Report } from "../diagnostics/diagnostic.js";
import { type Property, readProperties } from "./properties-file.js";

/** Finds a class-path resource such as `demo/Messages_de.properties`. Problems are reported under its `name`. */
export type ResourceFinder = (path: string) => { name: string; bytes: Buffer } | undefined;

/** The properties file of one locale. */
export interface BundleFile {
  readonly name: string;
  /** `de_CH`, `de`, or nothing for the base file. */
  readonly localeName: string;
  readonly properties: ReadonlyMap<string, Property>;
}

/** A visitor chooses the locale, so its name must not be able to leave the bundle's folder. */
const SAFE_LOCALE_NAME = /^[\w#-]{0,64}$/;

/** Older applications name their files by the codes that Java used then. */
const FORMER_LANGUAGES = new Map([
  ["he", "iw"],
  ["yi", "ji"],
  ["id", "in"],
]);

/** The properties files that share a base name. Each is read once, when it is first needed. */
export class Bundle {
  readonly #files = new Map<string, BundleFile>();

  constructor(
    readonly baseName: string,
    private readonly find: ResourceFinder,
    private readonly report?: Report,
  ) {}

  /** The file of exactly this locale. A miss is not remembered, so callers cache what they make of the answer. */
  file(localeName: string): BundleFile | undefined {
    return this.#files.get(localeName) ?? this.#read(localeName);
  }

  /** The files that exist of `de_CH` and `de`, most specific first; never the base file. */
  filesOf(localeName: string): BundleFile[] {
    const parts = SAFE_LOCALE_NAME.test(localeName) && localeName !== "" ? localeName.split("_") : [];
    return parts.flatMap((_, dropped) => this.file(parts.slice(0, parts.length - dropped).join("_")) ?? []);
  }

  #read(localeName: string): BundleFile | undefined {
    if (!SAFE_LOCALE_NAME.test(localeName)) return undefined;
    const formerName = localeName.replace(/^[a-z]+/, (language) => FORMER_LANGUAGES.get(language) ?? language);
    const found = this.#find(localeName) ?? (formerName === localeName ? undefined : this.#find(formerName));
    if (found === undefined) return undefined;
    const file = { name: found.name, localeName, properties: readProperties(found.name, found.bytes, this.report) };
    this.#files.set(localeName, file);
    return file;
  }

  #find(localeName: string): ReturnType<ResourceFinder> {
    const suffix = localeName === "" ? "" : `_${localeName}`;
    return this.find(`${this.baseName.trim().replaceAll(".", "/")}${suffix}.properties`);
  }
}

/** The key's entry in the first of the files that has it. */
export function findProperty(files: readonly BundleFile[], key: string): Property | undefined {
  for (const file of files) {
    const property = file.properties.get(key);
    if (property !== undefined) return property;
  }
  return undefined;
}
