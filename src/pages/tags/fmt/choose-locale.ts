import type { Locale } from "../../../text/locale.js";
import { intlTagOf, perLocale } from "../../../text/per-locale.js";
import { toText } from "../../../values/to-text.js";
import type { PageContext } from "../../runtime/page-context.js";
import { StateKey } from "../behaviour.js";
import { bundleFiles, LocalizationContext } from "./localization-context.js";
import { type Enclosure, enclosingValue, localeFrom, SETTINGS } from "./settings.js";

export interface BundleInForce {
  readonly context: LocalizationContext | null;
  /** Goes before each key. */
  readonly prefix: string;
}

export const enclosingBundle = new StateKey<Enclosure<BundleInForce>>("fmt:bundle");

/** Picks the first preferred locale that has a file of the bundle, and tells the browser of it. */
export function chooseBundle(page: PageContext, baseName: string): LocalizationContext {
  const hasOwnFile = (locale: Locale): boolean =>
    Boolean(bundleFiles(page.environment, baseName, locale)[0]?.localeName);
  const locale = firstPreferred(page, hasOwnFile);
  announce(page, locale);
  return new LocalizationContext(baseName, locale);
}

/** The bundle of fmt:setBundle or of the context parameter. */
export function defaultBundle(page: PageContext): LocalizationContext | null {
  const setting = SETTINGS.bundle.find(page);
  return setting === null || setting instanceof LocalizationContext ? setting : chooseBundle(page, toText(setting));
}

const formatSupport = perLocale((locale) => ({ known: intlTagOf(locale) !== undefined }));

/** Numbers and dates follow the bundle in force, so that a page stays in one language. */
export function formattingLocale(page: PageContext): Locale | null {
  return (
    enclosingValue(page, enclosingBundle)?.context?.locale ??
    defaultBundle(page)?.locale ??
    firstPreferred(page, (locale) => formatSupport(locale).known)
  );
}

/** Sets `Content-Language`, but not again for each number of a table. */
export function announce(page: PageContext, locale: Locale | null): void {
  if (locale === null) return;
  const response = page.getResponse();
  if (response.getLocale() !== locale || !response.containsHeader("content-language")) response.setLocale(locale);
}

/** The locale of fmt:setLocale or, without one, the browser's; then the fallback locale. */
function firstPreferred(page: PageContext, fits: (locale: Locale) => boolean): Locale | null {
  const chosen = localeFrom(SETTINGS.locale.find(page));
  const preferred = (chosen === null ? browserLocales(page) : [chosen]).find(fits);
  if (preferred !== undefined) return preferred;
  const fallback = localeFrom(SETTINGS.fallbackLocale.find(page));
  return fallback !== null && fits(fallback) ? fallback : null;
}

/** Without the header, `getLocales` would give the server's locale. */
function browserLocales(page: PageContext): readonly Locale[] {
  const request = page.getRequest();
  return request.getHeader("accept-language") === null ? [] : request.getLocales();
}
