/** How a country counts weeks. Days are numbered from Monday, 1, to Sunday, 7. */
export interface WeekRules {
  readonly firstDay: number;
  /** How many days of a year or a month its first week has at least. */
  readonly minimalDays: number;
}

const DAY = 86_400_000;

/** Days since 1970 in the Gregorian calendar. Months count from 1, and numbers out of range carry over. */
export function dayNumber(year: number, month: number, day: number): number {
  // Unlike `Date.UTC`, this does not take the year 9 for 1909.
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY;
}

/** How many days after `day` the next such weekday comes, 0 to 6. */
export function daysUntil(weekday: number, day: number): number {
  const THURSDAY = 4;
  return (((weekday - THURSDAY - day) % 7) + 7) % 7;
}

/** The day on which week 1 begins, of the year or month that begins on `firstOfPeriod`. */
export function startOfFirstWeek(firstOfPeriod: number, weeks: WeekRules): number {
  const daysBefore = daysUntil(weeks.firstDay, firstOfPeriod);
  return firstOfPeriod + daysBefore - (daysBefore >= weeks.minimalDays ? 7 : 0);
}

/** A reading of a wall clock, held in a `Date` as if it were UTC. */
type ReadField = (wall: Date, weeks: WeekRules) => number;

/** The number that each pattern letter stands for. */
export const FIELDS = {
  G: (wall) => (wall.getUTCFullYear() > 0 ? 1 : 0),
  y: (wall) => (wall.getUTCFullYear() > 0 ? wall.getUTCFullYear() : 1 - wall.getUTCFullYear()),
  Y: weekYearOf,
  M: (wall) => wall.getUTCMonth() + 1,
  L: (wall) => wall.getUTCMonth() + 1,
  w: (wall, weeks) => weekSince(dayNumber(weekYearOf(wall, weeks), 1, 1), wall, weeks),
  W: (wall, weeks) => weekSince(dayOf(wall) - wall.getUTCDate() + 1, wall, weeks),
  D: (wall) => dayOf(wall) - dayNumber(wall.getUTCFullYear(), 1, 0),
  d: (wall) => wall.getUTCDate(),
  F: (wall) => Math.ceil(wall.getUTCDate() / 7),
  E: (wall) => wall.getUTCDay() || 7,
  u: (wall) => wall.getUTCDay() || 7,
  a: (wall) => (wall.getUTCHours() < 12 ? 0 : 1),
  H: (wall) => wall.getUTCHours(),
  k: (wall) => wall.getUTCHours() || 24,
  K: (wall) => wall.getUTCHours() % 12,
  h: (wall) => wall.getUTCHours() % 12 || 12,
  m: (wall) => wall.getUTCMinutes(),
  s: (wall) => wall.getUTCSeconds(),
  S: (wall) => wall.getUTCMilliseconds(),
} satisfies Record<string, ReadField>;

export type FieldLetter = keyof typeof FIELDS;

export function fieldOf(letter: FieldLetter, wall: Date, weeks: WeekRules): number {
  const read: ReadField = FIELDS[letter];
  return read(wall, weeks);
}

function dayOf(wall: Date): number {
  return Math.floor(wall.getTime() / DAY);
}

function weekSince(firstOfPeriod: number, wall: Date, weeks: WeekRules): number {
  return Math.floor((dayOf(wall) - startOfFirstWeek(firstOfPeriod, weeks)) / 7) + 1;
}

function weekYearOf(wall: Date, weeks: WeekRules): number {
  const year = wall.getUTCFullYear();
  const hasBegun = (weekYear: number): boolean => dayOf(wall) >= startOfFirstWeek(dayNumber(weekYear, 1, 1), weeks);
  return [year + 1, year].find(hasBegun) ?? year - 1;
}

export type FieldValues = Partial<Record<FieldLetter, number>>;

/** The wall-clock time that parsed fields describe. What is missing is as on 1 January 1970. */
export function wallTimeOf(fields: FieldValues, weeks: WeekRules): number {
  const { H, k, K, h, a = 0, m = 0, s = 0, S = 0 } = fields;
  const hour = H ?? (k === 24 ? 0 : k) ?? (K ?? (h === 12 ? 0 : h) ?? 0) + 12 * a;
  return dayFrom(fields, weeks) * DAY + ((hour * 60 + m) * 60 + s) * 1000 + S;
}

/** A week year overrules month and day, which is why "YYYY-MM-dd" parses so oddly in Java. */
export function isWeekDate(fields: FieldValues): boolean {
  return fields.Y !== undefined && fields.y === undefined;
}

function dayFrom(fields: FieldValues, weeks: WeekRules): number {
  const yearOfEra = fields.y ?? fields.Y ?? 1970;
  const year = fields.G === 0 ? 1 - yearOfEra : yearOfEra;
  const firstOfYear = dayNumber(year, 1, 1);
  const firstOfMonth = dayNumber(year, fields.M ?? fields.L ?? 1, 1);
  const weekday = fields.E ?? fields.u;
  const inWeek = (firstOfPeriod: number, week: number): number => {
    const start = startOfFirstWeek(firstOfPeriod, weeks) + 7 * (week - 1);
    return start + daysUntil(weekday ?? weeks.firstDay, start);
  };
  if (isWeekDate(fields)) return inWeek(firstOfYear, fields.w ?? 1);
  if (fields.d !== undefined) return firstOfMonth + fields.d - 1;
  if (fields.D !== undefined) return firstOfYear + fields.D - 1;
  if (fields.w !== undefined) return inWeek(firstOfYear, fields.w);
  if (fields.W !== undefined) return inWeek(firstOfMonth, fields.W);
  if (weekday === undefined && fields.F === undefined) return firstOfMonth;
  return firstOfMonth + daysUntil(weekday ?? weeks.firstDay, firstOfMonth) + 7 * ((fields.F ?? 1) - 1);
}
