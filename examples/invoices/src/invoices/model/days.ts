// A day of the calendar is a Date at midnight UTC, as the database gives it, so no change of the clocks shortens one.

const DAY_MILLISECONDS = 24 * 60 * 60 * 1000;

/** The day that it is in the server's time zone. */
export function today(): Date {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
}

export function addDays(day: Date, days: number): Date {
  return new Date(day.getTime() + days * DAY_MILLISECONDS);
}

export function daysBetween(earlier: Date, later: Date): number {
  return (later.getTime() - earlier.getTime()) / DAY_MILLISECONDS;
}
