import { posix } from "node:path";
import type { ClassLoader } from "../../classes/class-loader.js";
import type { MessageResourcesConfig } from "../../config/controller-config.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { Bundle, type BundleFile } from "../../text/bundle.js";

/** One `<message-resources>`, in all its languages. */
export interface DeclaredBundle {
  readonly config: MessageResourcesConfig;
  readonly files: readonly BundleFile[];
  /** Those of all languages. Undefined if the messages come from a factory, or no file was found. */
  readonly keys: ReadonlySet<string> | undefined;
}

const LOCALE_SUFFIX = /^_([a-z]{2,3}(?:_\w+)?)\.properties$/;

export function readBundle(config: MessageResourcesConfig, classes: ClassLoader, report: Report): DeclaredBundle {
  const bundle = new Bundle(config.getParameter(), classes.findResource, report);
  const stem = posix.join("/", config.getParameter().trim().replaceAll(".", "/"));
  const neighbours = classes.classPath.flatMap((folder) => folder.list(posix.dirname(stem)));
  const locales = neighbours
    .filter((path) => path.startsWith(stem))
    .flatMap((path) => LOCALE_SUFFIX.exec(path.slice(stem.length))?.[1] ?? []);
  const files = [...new Set(["", ...locales])].flatMap((locale) => bundle.file(locale) ?? []);
  const isKnown = files.length > 0 && !hasOwnFactory(config);
  const keys = isKnown ? new Set(files.flatMap(({ properties }) => [...properties.keys()])) : undefined;
  return { config, files, keys };
}

export function hasOwnFactory(config: MessageResourcesConfig): boolean {
  return config.getFactory()?.startsWith("org.apache.struts.util.") === false;
}
