const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

/** `Intl` names these regions too, but ISO 3166 does not list them as countries. */
const NOT_COUNTRIES = "AC CP CQ DG EA EU EZ IC QO TA UN XA XB XK ZZ";

/** `Intl` has no list of codes, so every pair of letters is tried. */
function namedCodes(type: "language" | "region", spell: (pair: string) => string): string[] {
  const names = new Intl.DisplayNames("en", { type, fallback: "none" });
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => spell(first + second)));
  return codes.filter((code) => names.of(code) !== undefined);
}

export function languageCodes(): string[] {
  return namedCodes("language", (pair) => pair);
}

export function countryCodes(): string[] {
  const isCurrent = (code: string): boolean => new Intl.Locale(`und-${code}`).region === code;
  return namedCodes("region", (pair) => pair.toUpperCase()).filter(
    (code) => isCurrent(code) && !NOT_COUNTRIES.includes(code),
  );
}

/** Each language that `Intl` can format for, and each country with its main language. */
export function availableTags(): string[] {
  const withMainLanguage = (region: string): string =>
    `${new Intl.Locale("und", { region }).maximize().language}-${region}`;
  return Intl.NumberFormat.supportedLocalesOf([...languageCodes(), ...countryCodes().map(withMainLanguage)]);
}
