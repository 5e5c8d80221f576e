import type { Locale } from "../locale.js";
import { inScriptOf } from "../numbers/digits.js";
import { TimeZone } from "../time-zone.js";
import { fieldOf, type WeekRules } from "./calendar.js";
import type { DateNames } from "./locale-data.js";
import type { DateItem, ZoneItem } from "./pattern.js";
import { spellOffset } from "./zone-names.js";

/** All that a date's spelling depends on. */
export interface DateSyntax {
  readonly items: readonly DateItem[];
  readonly locale: Locale;
  readonly names: DateNames;
  readonly weeks: WeekRules;
  readonly zero: string;
  readonly zone: TimeZone;
}

export function writeDate(time: number, syntax: DateSyntax): string {
  const wall = new Date(time + syntax.zone.getOffset(time));
  let text = "";
  for (const item of syntax.items) text += writeItem(item, time, wall, syntax);
  return text;
}

function writeItem(item: DateItem, time: number, wall: Date, syntax: DateSyntax): string {
  if (item.kind === "text") return item.text;
  if (item.kind === "zone") return writeZone(item, time, wall.getTime() - time, syntax);
  const value = fieldOf(item.letter, wall, syntax.weeks);
  if (item.kind === "name") return syntax.names[item.lists[0]][value - item.first] ?? "";
  const isShortYear = item.count === 2 && (item.letter === "y" || item.letter === "Y");
  return inScriptOf(syntax.zero, String(isShortYear ? value % 100 : value).padStart(item.count, "0"));
}

function writeZone({ letter, count }: ZoneItem, time: number, offset: number, { zone, locale }: DateSyntax): string {
  if (letter === "z") {
    return zone.getDisplayName(zone.inDaylightTime(new Date(time)), count > 3 ? TimeZone.LONG : TimeZone.SHORT, locale);
  }
  if (letter === "Z") return spellOffset(offset, "");
  if (offset === 0) return "Z";
  return count === 1 ? spellOffset(offset, "").slice(0, 3) : spellOffset(offset, count === 3 ? ":" : "");
}
