import { currentEnvironment, type Environment } from "../../../app/environment.js";
import { BoundedCache } from "../../../text/bounded-cache.js";
import { Bundle, type BundleFile } from "../../../text/bundle.js";
import type { Locale } from "../../../text/locale.js";

/** A bundle and the locale for which it was chosen. It holds only names, so that a session can keep it. */
export class LocalizationContext {
  constructor(
    readonly baseName: string,
    /** Null where no preferred locale has a file. */
    readonly locale: Locale | null,
  ) {}

  getLocale(): Locale | null {
    return this.locale;
  }

  /** The texts by their keys, for `${bundle.resourceBundle['key']}`. */
  getResourceBundle(): Map<string, string> | null {
    const environment = currentEnvironment();
    const files = environment === undefined ? [] : bundleFiles(environment, this.baseName, this.locale);
    const properties = files.toReversed().flatMap((file) => [...file.properties.values()]);
    return files.length === 0 ? null : new Map(properties.map(({ key, value }) => [key, value]));
  }
}

/** By base name, then by the name of a locale. */
type FileCache = BoundedCache<BoundedCache<readonly BundleFile[]>>;

const fileCaches = new WeakMap<Environment, FileCache>();

/** The files in which a locale's keys are looked up, most specific first and the base file last. */
export function bundleFiles(environment: Environment, baseName: string, locale: Locale | null): readonly BundleFile[] {
  const cache = fileCaches.get(environment) ?? newFileCache(environment);
  return cache.get(baseName).get(locale?.toString() ?? "");
}

function newFileCache(environment: Environment): FileCache {
  const cache = new BoundedCache((baseName) => {
    const bundle = new Bundle(baseName, environment.classes.findResource, environment.report);
    return new BoundedCache((localeName) => [bundle.filesOf(localeName), bundle.file("") ?? []].flat());
  });
  fileCaches.set(environment, cache);
  return cache;
}
