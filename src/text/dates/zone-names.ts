/** Between them, these know the abbreviations of most zones. */
const ENGLISH_TAGS = ["en-US", "en-GB", "en-AU", "en-IN", "en-ZA", "en-CA", "en-SG", "en-HK"];

/** Java's abbreviations for zones that have none in `Intl`, by their English names. */
const ABBREVIATIONS: Readonly<Record<string, string>> = {
  "Argentina Standard Time": "ART",
  "Brasilia Standard Time": "BRT",
  "Brasilia Summer Time": "BRST",
  "Central Indonesia Time": "WITA",
  "Chile Standard Time": "CLT",
  "Chile Summer Time": "CLST",
  "China Standard Time": "CST",
  "Colombia Standard Time": "COT",
  "Eastern Indonesia Time": "WIT",
  "Indochina Time": "ICT",
  "Israel Daylight Time": "IDT",
  "Israel Standard Time": "IST",
  "Japan Standard Time": "JST",
  "Korean Standard Time": "KST",
  "Moscow Standard Time": "MSK",
  "Pakistan Standard Time": "PKT",
  "Peru Standard Time": "PET",
  "Philippine Standard Time": "PST",
  "Taipei Standard Time": "CST",
  "Taiwan Standard Time": "CST",
  "Türkiye Standard Time": "TRT",
  "Western Indonesia Time": "WIB",
};

const BARE_OFFSET = /[+−-]\d/;

/** What a locale calls a zone at a time; undefined if it has only an offset to show. */
export function zoneNameAt(zoneId: string, time: number, style: "short" | "long", tag: string): string | undefined {
  const nameIn = (nameTag: string, timeZoneName: "short" | "long"): string => {
    const parts = new Intl.DateTimeFormat(nameTag, { timeZone: zoneId, timeZoneName }).formatToParts(time);
    return parts.find(({ type }) => type === "timeZoneName")?.value ?? "";
  };
  for (const candidate of style === "short" ? [tag, ...ENGLISH_TAGS] : [tag]) {
    const name = nameIn(candidate, style);
    if (!BARE_OFFSET.test(name)) return name;
  }
  return style === "short" ? ABBREVIATIONS[nameIn("en", "long")] : undefined;
}

/** `+0530` or `+05:30`. */
export function spellOffset(offset: number, separator: string): string {
  const minutes = Math.trunc(Math.abs(offset) / 60_000);
  const twoDigits = (value: number): string => String(value).padStart(2, "0");
  return `${offset < 0 ? "-" : "+"}${twoDigits(Math.trunc(minutes / 60))}${separator}${twoDigits(minutes % 60)}`;
}
