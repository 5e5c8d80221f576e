import type { Environment } from "../../app/environment.js";
import { BoundedCache } from "../../text/bounded-cache.js";
import { Bundle, type BundleFile, findProperty } from "../../text/bundle.js";
import { Locale, parseLocale } from "../../text/locale.js";
import type { JavaSet } from "../collections/collection.js";
import { HashSet } from "../collections/hash-maps.js";
import { type Cursor, iteratorOf } from "../collections/iterator.js";
import { runningApplication } from "../lang/class-path.js";
import { RuntimeException } from "../lang/exceptions.js";

export class MissingResourceException extends RuntimeException {
  constructor(
    message: string,
    private readonly className: string,
    private readonly key: string,
  ) {
    super(message);
  }

  getClassName(): string {
    return this.className;
  }

  getKey(): string {
    return this.key;
  }
}

const bundles = new WeakMap<Environment, BoundedCache<Bundle>>();

function bundleNamed(baseName: string): Bundle {
  const application = runningApplication();
  const cache =
    bundles.get(application) ??
    new BoundedCache((name) => new Bundle(name, application.classes.findResource, application.report));
  bundles.set(application, cache);
  return cache.get(baseName);
}

/** A bundle of properties files on the class path. */
export class ResourceBundle {
  private constructor(private readonly files: readonly BundleFile[]) {}

  static getBundle(baseName: string, locale = Locale.getDefault(), _loader?: unknown): ResourceBundle {
    const bundle = bundleNamed(baseName);
    const candidates = locale.getLanguage() === "" ? [] : [locale, Locale.getDefault()];
    const specific = candidates
      .map((candidate) => bundle.filesOf(candidate.toString()))
      .find((files) => files.length > 0);
    const files = [...(specific ?? []), bundle.file("")].filter((file) => file !== undefined);
    if (files.length > 0) return new ResourceBundle(files);
    throw new MissingResourceException(
      `Can't find bundle for base name ${baseName}, locale ${locale}`,
      `${baseName}_${locale}`,
      "",
    );
  }

  getString(key: string): string {
    const property = findProperty(this.files, key.toString());
    if (property) return property.value;
    const type = "java.util.PropertyResourceBundle";
    throw new MissingResourceException(`Can't find resource for bundle ${type}, key ${key}`, type, key);
  }

  containsKey(key: string): boolean {
    return findProperty(this.files, key) !== undefined;
  }

  keySet(): JavaSet<string> {
    const keys = new HashSet<string>();
    for (const { properties } of this.files) keys.addAll(properties.keys());
    return keys;
  }

  getKeys(): Cursor<string> {
    return iteratorOf(this.keySet());
  }

  getLocale(): Locale {
    return parseLocale(this.files[0]?.localeName ?? "");
  }
}
