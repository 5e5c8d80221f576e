import { currentEnvironment } from "../app/environment.js";
import { formatDiagnostic, type Report } from "../diagnostics/diagnostic.js";
import { IllegalArgumentException, IllegalStateException } from "../values/exceptions.js";
import { escapeHtml } from "../values/markup.js";
import { toHtml, toText } from "../values/to-text.js";
import { BoundedCache } from "./bounded-cache.js";
import { Bundle, type BundleFile, findProperty, type ResourceFinder } from "./bundle.js";
import { Locale } from "./locale.js";
import { type ArgumentPrinter, argumentsIn, MessageFormat } from "./message-format.js";
import { problems } from "./problems.js";

export interface MessageResourcesOptions {
  /** Whether a missing message is null, the default, or `???en_US.key???`. The `null` attribute of the XML. */
  readonly returnNull?: boolean;
  /** Whether an apostrophe is plain text, the default, or MessageFormat's quote. */
  readonly escape?: boolean;
  /** `jstl` or `resource`; see `setMode`. */
  readonly mode?: string | null;
  /** Takes the problems in the files. Without it they are thrown. */
  readonly report?: Report;
}

const MOST_PATTERNS = 10_000;

/** The messages of one bundle in all its languages. Override `findMessage` to keep them somewhere else. */
export class MessageResources {
  readonly bundle: Bundle;
  #returnNull: boolean;
  #escape: boolean;
  #mode = "";
  #filesByLocale = this.#newFileCache();
  #formats = this.#newFormatCache();
  readonly #defaults = new Map<string, string>();

  constructor(baseName: string, find: ResourceFinder = () => undefined, options: MessageResourcesOptions = {}) {
    this.bundle = new Bundle(baseName, find, options.report);
    this.#returnNull = options.returnNull ?? true;
    this.#escape = options.escape ?? true;
    this.#mode = modeNamed(options.mode);
  }

  /** A bundle of the running application that its configuration need not name. Keep it: each call reads the files anew. */
  static getMessageResources(baseName: string): MessageResources {
    const environment = currentEnvironment();
    if (environment === undefined) throw new IllegalStateException(`No application is running that has "${baseName}".`);
    return new MessageResources(baseName, environment.classes.findResource, { report: environment.report });
  }

  /** The arguments come one by one or as one array. With a locale and no arguments, the text is not formatted. */
  getMessage(key: string, ...args: unknown[]): string | null;
  getMessage(locale: Locale | null, key: string, ...args: unknown[]): string | null;
  getMessage(first: Locale | string | null, ...rest: unknown[]): string | null {
    if (typeof first === "string") return this.#format(Locale.getDefault(), first, argumentsIn(rest), toText);
    const key = String(rest[0]);
    if (rest.length > 1) return this.#format(first ?? Locale.getDefault(), key, argumentsIn(rest.slice(1)), toText);
    return this.findMessage(first, key) ?? this.#defaults.get(key) ?? this.#missing(first, key);
  }

  /**
   * The message for a page. Its text is markup; its arguments are escaped unless they are `Markup` or
   * `rawArguments` is set. Where `args` is null the text is not formatted.
   */
  getHtml(
    locale: Locale | null,
    key: string,
    args: readonly unknown[] | null = null,
    rawArguments = false,
  ): string | null {
    const text = this.getMessage(locale ?? Locale.getDefault(), key);
    if (text === null) return null;
    // The mark of a missing message holds the key and the locale, and a visitor may have chosen either.
    if (marksMissing(text)) return escapeHtml(text);
    if (args === null) return text;
    return this.#fill(text, locale ?? Locale.getDefault(), key, args, rawArguments ? toText : toHtml);
  }

  isPresent(key: string): boolean;
  isPresent(locale: Locale | null, key: string): boolean;
  isPresent(first: Locale | string | null, key = ""): boolean {
    const text = typeof first === "string" ? this.getMessage(null, first) : this.getMessage(first, key);
    return text !== null && !marksMissing(text);
  }

  /** Adds messages for the keys that no file has. */
  addDefaults(messages: Readonly<Record<string, string>>): void {
    for (const [key, text] of Object.entries(messages)) this.#defaults.set(key, text);
  }

  getConfig(): string {
    return this.bundle.baseName;
  }

  getReturnNull(): boolean {
    return this.#returnNull;
  }

  setReturnNull(returnNull: boolean): void {
    this.#returnNull = returnNull;
  }

  isEscape(): boolean {
    return this.#escape;
  }

  setEscape(escapes: boolean): void {
    this.#escape = escapes;
    this.#formats = this.#newFormatCache();
  }

  /** What is tried between the visitor's files and the base file: `en_US`; for `resource` also `en`; for `jstl` nothing. */
  setMode(mode: string | null): void {
    this.#mode = modeNamed(mode);
    this.#filesByLocale = this.#newFileCache();
  }

  /** The unformatted text, or null. */
  protected findMessage(locale: Locale | null, key: string): string | null {
    return findProperty(this.#filesByLocale.get(locale?.toString() ?? ""), key)?.value ?? null;
  }

  #missing(locale: Locale | null, key: string): string | null {
    return this.#returnNull ? null : `???${locale ?? ""}.${key}???`;
  }

  #format(locale: Locale, key: string, args: readonly unknown[], print: ArgumentPrinter): string | null {
    const text = this.getMessage(locale, key);
    return text === null || marksMissing(text) ? text : this.#fill(text, locale, key, args, print);
  }

  #fill(text: string, locale: Locale, key: string, args: readonly unknown[], print: ArgumentPrinter): string {
    try {
      // As in Struts, the locale comes too late for `{0,number}` and the like, which stay in the default locale.
      const format = this.#formats.get(text);
      format.setLocale(locale);
      return format.formatWith(args, print);
    } catch (error) {
      if (!(error instanceof IllegalArgumentException)) throw error;
      throw messageError(this.#filesByLocale.get(locale.toString()), key, error);
    }
  }

  #newFormatCache(): BoundedCache<MessageFormat> {
    return new BoundedCache(
      (text) => new MessageFormat(this.#escape ? text.replaceAll("'", "''") : text),
      MOST_PATTERNS,
    );
  }

  #newFileCache(): BoundedCache<BundleFile[]> {
    return new BoundedCache((localeName) => {
      const base = this.bundle.file("") ?? [];
      const own = localeName === "" ? base : this.bundle.filesOf(localeName);
      return [own, this.#defaultLocaleFiles(), base].flat();
    });
  }

  #defaultLocaleFiles(): BundleFile | BundleFile[] {
    const localeName = Locale.getDefault().toString();
    if (this.#mode === "jstl") return [];
    return this.#mode === "resource" ? this.bundle.filesOf(localeName) : (this.bundle.file(localeName) ?? []);
  }
}

/** Says which message could not be formatted, and where it is written. */
export function messageError(files: readonly BundleFile[], key: string, cause: Error): IllegalArgumentException {
  const message = `The message "${key}" cannot be formatted. ${cause.message}`;
  const position = findProperty(files, key)?.position;
  const located = position && formatDiagnostic(problems.error("bad-message-pattern", position, message));
  return new IllegalArgumentException(located ?? message, cause);
}

function modeNamed(mode: string | null | undefined): string {
  return mode?.trim().toLowerCase() ?? "";
}

function marksMissing(text: string): boolean {
  return text.startsWith("???") && text.endsWith("???");
}
