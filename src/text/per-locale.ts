import { BoundedCache } from "./bounded-cache.js";
import { Locale } from "./locale.js";

/** The tag under which `Intl` knows a locale; undefined for one that Java would give its root data. */
export function intlTagOf(locale: Locale): string | undefined {
  const tag = new Locale(locale.getLanguage(), locale.getCountry(), "", locale.getScript()).toLanguageTag();
  return /^[a-z]{2,3}(-|$)/.test(tag) ? Intl.NumberFormat.supportedLocalesOf(tag)[0] : undefined;
}

/** Makes a table that is slow to compute available by locale, for as many locales as visitors commonly name. */
export function perLocale<Table extends object>(compute: (locale: Locale) => Table): (locale: Locale) => Table {
  const byTag = new BoundedCache((tag) => compute(Locale.forLanguageTag(tag)));
  const byInstance = new WeakMap<Locale, Table>();
  return (locale) => {
    const known = byInstance.get(locale);
    if (known !== undefined) return known;
    const table = byTag.get(
      new Locale(locale.getLanguage(), locale.getCountry(), "", locale.getScript()).toLanguageTag(),
    );
    byInstance.set(locale, table);
    return table;
  };
}

/** The entry for the language and country, laid over the entry for the language. */
export function entryFor<Entry extends object>(table: Readonly<Record<string, Entry>>, locale: Locale): Partial<Entry> {
  const language = locale.getLanguage();
  return { ...table[language], ...table[`${language}_${locale.getCountry()}`] };
}
