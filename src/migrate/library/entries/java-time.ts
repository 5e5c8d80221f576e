const DATE_UNITS = ["Years", "Months", "Weeks", "Days"];
const TIME_UNITS = ["Hours", "Minutes", "Seconds"];

export const javaTime = `
package java.time from kingpost/java

class LocalDate implements Temporal, Comparable<LocalDate>, Serializable {
  ${timePoint("LocalDate", DATE_UNITS)}
  ${dateFields("LocalDate")}
  static LocalDate now(ZoneId?)
  static LocalDate of(int, int|Month, int)
  static LocalDate ofEpochDay(long)
  static LocalDate parse(String, DateTimeFormatter?)
  int lengthOfMonth()
  boolean isLeapYear()
  long toEpochDay()
  Period until(LocalDate) => @Period.between($this, $1)
  LocalDateTime atStartOfDay()
  ZonedDateTime atStartOfDay(ZoneId) => $this.atStartOfDay().atZone($1)
  LocalDateTime atTime(LocalTime)
  LocalDateTime atTime(int, int) => $this.atTime(@LocalTime.of($1, $2))
  LocalDateTime atTime(int, int, int) => $this.atTime(@LocalTime.of($1, $2, $3))
}

class LocalTime implements Temporal, Comparable<LocalTime>, Serializable {
  ${timePoint("LocalTime", TIME_UNITS)}
  ${timeFields("LocalTime")}
  static LocalTime MIN, MAX, MIDNIGHT, NOON
  static LocalTime now(ZoneId?)
  static LocalTime of(int, int, int?, int?)
  static LocalTime parse(String, DateTimeFormatter?)
}

class LocalDateTime implements Temporal, Comparable<LocalDateTime>, Serializable {
  ${timePoint("LocalDateTime", [...DATE_UNITS, ...TIME_UNITS])}
  ${dateFields("LocalDateTime")}
  ${timeFields("LocalDateTime")}
  static LocalDateTime now(ZoneId?)
  static LocalDateTime of(int, int|Month, int, int, int, int?, int?)
  static LocalDateTime of(LocalDate, LocalTime) => $1.atTime($2)
  static LocalDateTime ofInstant(Instant, ZoneId) => $1.atZone($2).toLocalDateTime()
  static LocalDateTime parse(String, DateTimeFormatter?)
  LocalDate toLocalDate()
  LocalTime toLocalTime()
  ZonedDateTime atZone(ZoneId)
  Instant toInstant(ZoneOffset) => $this.atZone($1).toInstant()
}

class ZonedDateTime implements Temporal, Comparable<ZonedDateTime>, Serializable {
  ${timePoint("ZonedDateTime", [...DATE_UNITS, ...TIME_UNITS])}
  ${dateFields("ZonedDateTime")}
  ${timeFields("ZonedDateTime")}
  static ZonedDateTime now(ZoneId?)
  static ZonedDateTime of(LocalDateTime, ZoneId) => $1.atZone($2)
  ZoneId getZone() => $this.zone
  ZonedDateTime withZoneSameInstant(ZoneId) => $this.toInstant().atZone($1)
  Instant toInstant()
  LocalDateTime toLocalDateTime()
  LocalDate toLocalDate() => $this.toLocalDateTime().toLocalDate()
  LocalTime toLocalTime() => $this.toLocalDateTime().toLocalTime()
}

class YearMonth implements Temporal, Comparable<YearMonth>, Serializable {
  ${timePoint("YearMonth", ["Years", "Months"])}
  static YearMonth now(ZoneId?)
  static YearMonth of(int, int|Month)
  static YearMonth from(Temporal)
  static YearMonth parse(String, DateTimeFormatter?)
  int getYear|getMonthValue|lengthOfMonth()
  Month getMonth()
  boolean isLeapYear()
  LocalDate atDay(int)
  LocalDate atEndOfMonth()
}

class Instant implements Temporal, Comparable<Instant>, Serializable {
  ${timePoint("Instant", ["Seconds", "Millis"])}
  static Instant EPOCH
  static Instant now()
  static Instant ofEpochMilli(long)
  static Instant ofEpochSecond(long) => @Instant.ofEpochMilli($1 * 1000n)
  static Instant parse(String)
  long toEpochMilli|getEpochSecond()
  Instant truncatedTo(ChronoUnit)
  ZonedDateTime atZone(ZoneId)
}

class ZoneId implements Serializable as TimeZone {
  static ZoneId systemDefault() => @TimeZone.getDefault()
  static ZoneId of(String) => @TimeZone.getTimeZone($1)
  String getId() => $this.getID()
}

class ZoneOffset extends ZoneId as TimeZone {
  static ZoneOffset UTC => @TimeZone.getTimeZone("UTC")
}

class Duration implements Comparable<Duration>, Serializable {
  static Duration ZERO
  static Duration of(long, ChronoUnit)
  static Duration between(Temporal, Temporal)
  ${["Days", ...TIME_UNITS, "Millis"].map(durationUnit).join("")}
  long getSeconds() => $this.to(@ChronoUnit.SECONDS)
  Duration plus(Duration)
  Duration minus(Duration) => $this.plus($1.negated())
  Duration negated|abs()
  boolean isNegative|isZero()
}

class Period implements Serializable {
  static Period between(LocalDate, LocalDate)
  static Period of(int, int, int) => new @Period($1, $2, $3)
  static Period ofYears(int) => new @Period($1, 0, 0)
  static Period ofMonths(int) => new @Period(0, $1, 0)
  static Period ofDays(int) => new @Period(0, 0, $1)
  int getYears|getMonths|getDays()
  long toTotalMonths()
}

class DayOfWeek extends Enum<DayOfWeek> {
  ${enumeration("DayOfWeek")}
  static DayOfWeek MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY
  DayOfWeek plus(long)
}

class Month extends Enum<Month> {
  ${enumeration("Month")}
  static Month JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER
}

package java.time.temporal from kingpost/java

interface Temporal as TimePoint {}

class ChronoUnit extends Enum<ChronoUnit> {
  static ChronoUnit MILLIS, SECONDS, MINUTES, HOURS, DAYS, WEEKS, MONTHS, YEARS
  long between(Temporal, Temporal)
}

package java.time.format from kingpost/java

class DateTimeFormatter {
  static DateTimeFormatter BASIC_ISO_DATE, ISO_LOCAL_DATE, ISO_LOCAL_TIME, ISO_LOCAL_DATE_TIME, ISO_INSTANT
  static DateTimeFormatter ISO_DATE => @DateTimeFormatter.ISO_LOCAL_DATE
  static DateTimeFormatter ofPattern(String, Locale?)
  DateTimeFormatter withLocale(Locale)
  DateTimeFormatter withZone(ZoneId)
  String format(Temporal)
}

class TextStyle as StringClass {
  type: @TextStyle
  static TextStyle FULL, SHORT => "$name"
}

package java.util.concurrent from kingpost/java

class TimeUnit as ChronoUnit {
  static TimeUnit MILLISECONDS => @ChronoUnit.MILLIS
  static TimeUnit SECONDS, MINUTES, HOURS, DAYS
  ${["Days", ...TIME_UNITS, "Millis"].map((unit) => `long to${unit}(long) => @Duration.of($1, $this).to(${constant(unit)})`).join("\n")}
  long convert(long, TimeUnit) => @Duration.of($1, $2).to($this)
}
`;

function constant(unit: string): string {
  return `@ChronoUnit.${unit.toUpperCase()}`;
}

function timePoint(name: string, units: readonly string[]): string {
  const step = (unit: string) => `
  ${name} plus${unit}(long) => $this.plus($1, ${constant(unit)})
  ${name} minus${unit}(long) => $this.minus($1, ${constant(unit)})`;
  return `${units.map(step).join("")}
  ${name} plus|minus(long, ChronoUnit)
  ${name} plus(Duration|Period) => $this.plusAmount($1)
  ${name} minus(Duration|Period) => $this.plusAmount($1.negated())
  long until(Temporal, ChronoUnit)
  boolean isBefore|isAfter|isEqual(${name})
  int compareTo(${name})
  String format(DateTimeFormatter)
  String toString()`;
}

function dateFields(name: string): string {
  return `int getYear|getMonthValue|getDayOfMonth|getDayOfYear()
  Month getMonth()
  DayOfWeek getDayOfWeek()
  ${name} withYear|withMonth|withDayOfMonth(int)`;
}

function timeFields(name: string): string {
  return `int getHour|getMinute|getSecond|getNano()
  ${name} withHour|withMinute|withSecond|withNano(int)
  ${name} truncatedTo(ChronoUnit)`;
}

function durationUnit(unit: string): string {
  return `
  static Duration of${unit}(long) => @Duration.of($1, ${constant(unit)})
  long to${unit}() => $this.to(${constant(unit)})`;
}

function enumeration(name: string): string {
  return `static ${name} of(int)
  static ${name} valueOf(String)
  static ${name}[] values()
  int getValue()
  String getDisplayName(TextStyle, Locale)`;
}
