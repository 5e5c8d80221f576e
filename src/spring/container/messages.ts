import { environmentOf } from "../../app/environment.js";
import type { ServletContext } from "../../http/servlet-context.js";
import { BoundedCache } from "../../text/bounded-cache.js";
import { Bundle, type BundleFile, findProperty, type ResourceFinder } from "../../text/bundle.js";
import { Locale } from "../../text/locale.js";
import { type ArgumentPrinter, MessageFormat } from "../../text/message-format.js";
import { toText } from "../../values/to-text.js";
import { findPlaces } from "../definitions/locations.js";

export type Arguments = readonly unknown[] | null;

export interface MessageSourceResolvable {
  /** The first that a bundle has is used. */
  getCodes(): readonly string[];
  getArguments(): Arguments;
  getDefaultMessage(): string | null;
}

/** The bundles of a context. A name with a prefix or under WEB-INF is a location; any other is on the class path. */
export class ResourceBundleMessageSource {
  basename = "";
  basenames: string[] = [];
  useCodeAsDefaultMessage = false;
  alwaysUseMessageFormat = false;
  fallbackToSystemLocale = true;
  /** Without effect: a file's bytes tell its encoding, and it is read once. */
  defaultEncoding = "";
  cacheSeconds = -1;
  #bundles: readonly Bundle[] = [];
  readonly #files = new BoundedCache((localeName) => this.#bundles.flatMap((each) => this.#filesOf(each, localeName)));

  setServletContext(context: ServletContext): void {
    const environment = environmentOf(context);
    const find: ResourceFinder = (name) => {
      const [place] = findPlaces(name, environment);
      return environment.classes.findResource(name) ?? place?.root.read(place.path);
    };
    this.#bundles = this.names().map((name) => new Bundle(name, find, environment.report));
  }

  names(): string[] {
    return [this.basename, ...this.basenames].map((name) => name.trim().replace(/^classpath:\/?/, "")).filter(Boolean);
  }

  find(code: string, locale: Locale): string | undefined {
    return findProperty(this.#files.get(locale.toString()), code)?.value;
  }

  #filesOf(bundle: Bundle, localeName: string): BundleFile[] {
    const own = bundle.filesOf(localeName);
    const fallsBack = own.length === 0 && this.fallbackToSystemLocale;
    return [fallsBack ? bundle.filesOf(Locale.getDefault().toString()) : own, bundle.file("") ?? []].flat();
  }
}

/** A bundle's text counts as the author's; all else goes through `print`, by which a page escapes it. */
export function resolveMessage(
  message: MessageSourceResolvable,
  sources: readonly ResourceBundleMessageSource[],
  given: Locale | null,
  print: ArgumentPrinter = toText,
): string | null {
  const locale = given ?? Locale.getDefault();
  const codes = message.getCodes();
  const args = message
    .getArguments()
    ?.map((each) => (isResolvable(each) ? resolveMessage(each, sources, locale) : each));
  const format = (pattern: string, printer: ArgumentPrinter) =>
    args?.length || sources[0]?.alwaysUseMessageFormat
      ? new MessageFormat(pattern, locale).formatWith(args ?? [], printer)
      : pattern;

  const [text] = codes.flatMap((code) => sources.flatMap((source) => source.find(code, locale) ?? []));
  if (text !== undefined) return format(text, print);
  const fallback = message.getDefaultMessage();
  if (fallback !== null) return print(format(fallback, toText));
  return sources[0]?.useCodeAsDefaultMessage ? print(codes[0]) : null;
}

export function isResolvable(value: unknown): value is MessageSourceResolvable {
  return typeof value === "object" && value !== null && "getCodes" in value && "getDefaultMessage" in value;
}

export function resolvable(
  codes: readonly string[],
  args: Arguments,
  fallback: string | null,
): MessageSourceResolvable {
  return { getCodes: () => codes, getArguments: () => args, getDefaultMessage: () => fallback };
}
