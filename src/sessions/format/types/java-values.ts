import { LabelValueBean } from "../../../forms/label-value-bean.js";
import { Comparators } from "../../../java/collections/comparator.js";
import { MapEntry } from "../../../java/collections/map-entry.js";
import { Calendar } from "../../../java/dates/calendar.js";
import { SqlDate, Time, Timestamp } from "../../../java/dates/sql-dates.js";
import { File } from "../../../java/io/file.js";
import { BigInteger } from "../../../java/lang/big-integer.js";
import * as exceptions from "../../../java/lang/exceptions.js";
import { StringBuffer, StringBuilder } from "../../../java/lang/string-builder.js";
import { compareToIgnoreCase } from "../../../java/lang/strings.js";
import { JavaChar } from "../../../java/language/boxes.js";
import { asFunction, asObject } from "../../../java/language/casts.js";
import { type ClassOf, JavaInterface } from "../../../java/language/classes.js";
import { Enum } from "../../../java/language/enums.js";
import { Optional } from "../../../java/streams/optional.js";
import { Duration, Period } from "../../../java/time/amounts.js";
import { Instant, LocalDate, LocalDateTime, LocalTime, YearMonth, ZonedDateTime } from "../../../java/time/local.js";
import type { TimePoint } from "../../../java/time/time-point.js";
import { ChronoUnit, DayOfWeek, Month } from "../../../java/time/units.js";
import { AtomicBoolean, AtomicInteger, AtomicLong, AtomicReference } from "../../../java/util/atomics.js";
import { UUID } from "../../../java/util/uuid.js";
import { ServletException, Throwable } from "../../../values/exceptions.js";
import { type StoredType, stored } from "../stored-type.js";
import { dateType, errorType } from "./built-ins.js";

const ORDERS = {
  naturalOrder: Comparators.naturalOrder(),
  reverseOrder: Comparators.reversed(),
  caseInsensitiveOrder: compareToIgnoreCase,
  labelOrder: LabelValueBean.CASE_INSENSITIVE_ORDER,
};

export const JAVA_VALUE_TYPES: readonly StoredType[] = [
  stored({ name: "java.Interface", type: JavaInterface }),
  dateType("java.sql.Date", SqlDate),
  dateType("java.sql.Time", Time),
  stored({
    name: "java.sql.Timestamp",
    type: Timestamp,
    head: (stamp) => [stamp.getTime()],
    body: (stamp) => [stamp.getNanos()],
    fill: (stamp, [nanos]) => stamp.setNanos(Number(nanos)),
  }),
  stored({
    name: "java.Calendar",
    type: Calendar,
    head: (calendar) => [calendar.getTimeZone()],
    body(calendar) {
      // Asking for the time settles the fields that were set, and fails if they are wrong and the calendar is strict.
      const settled = calendar.clone();
      settled.setLenient(true);
      const rules = [calendar.isLenient(), calendar.getFirstDayOfWeek(), calendar.getMinimalDaysInFirstWeek()];
      return [settled.getTimeInMillis(), ...rules];
    },
    fill(calendar, [time, isLenient, firstDay, minimalDays]) {
      calendar.setLenient(isLenient === true);
      calendar.setFirstDayOfWeek(Number(firstDay));
      calendar.setMinimalDaysInFirstWeek(Number(minimalDays));
      calendar.setTimeInMillis(time as bigint);
    },
  }),
  ...Object.entries({ Instant, LocalDate, LocalDateTime, LocalTime, YearMonth }).map(timePointType),
  stored({ name: "java.ZonedDateTime", type: ZonedDateTime, head: ({ time, zone }) => [time, zone] }),
  stored({ name: "java.Duration", type: Duration, head: ({ millis }) => [millis] }),
  stored({ name: "java.Period", type: Period, head: (span) => [span.getYears(), span.getMonths(), span.getDays()] }),
  ...Object.entries({ ChronoUnit, DayOfWeek, Month }).map(enumType),
  stored({
    name: "java.Character",
    type: JavaChar,
    head: ({ value }) => [value],
    create: ([char]) => JavaChar.of(char),
  }),
  stored({ name: "java.BigInteger", type: BigInteger, head: ({ value }) => [value] }),
  stored({ name: "java.StringBuilder", type: StringBuilder, head: (text) => [text.toString()] }),
  stored({ name: "java.StringBuffer", type: StringBuffer, head: (text) => [text.toString()] }),
  stored({ name: "java.UUID", type: UUID, head: (id) => [id.getMostSignificantBits(), id.getLeastSignificantBits()] }),
  stored({ name: "java.File", type: File, head: (file) => [file.getPath()] }),
  stored({
    name: "java.MapEntry",
    matches: (value) => value instanceof MapEntry,
    head: (entry: MapEntry<unknown, unknown>) => [entry.getKey(), entry.getValue()],
    create: ([key, value]) => new MapEntry(key, value),
  }),
  stored({
    name: "java.Optional",
    type: Optional,
    head: (optional: Optional<unknown>) => [optional.orElse(null)],
    create: ([value]) => Optional.ofNullable(value),
  }),
  ...Object.entries({ AtomicBoolean, AtomicInteger, AtomicLong, AtomicReference }).map(atomicType),
  ...Object.entries(ORDERS).map(([name, order]) =>
    stored({ name: `java.${name}`, matches: (value) => value === order, create: () => order }),
  ),
  stored({
    name: "java.Comparator",
    matches: (value) => asObject(value) !== value && "compare" in Object(asObject(value)),
    head: (comparator) => [asObject(comparator)],
    create: ([object]) => asFunction<object>(object, "compare"),
  }),
  ...Object.entries<unknown>({ ...exceptions, ServletException }).flatMap(throwableType),
];

/** The head is the milliseconds from 1970 to the time on the wall. */
function timePointType([name, type]: [string, ClassOf<TimePoint>]): StoredType {
  return stored({ name: `java.${name}`, type, head: ({ wall }) => [wall] });
}

function enumType([name, type]: [string, ClassOf<Enum>]): StoredType {
  return stored({
    name: `java.${name}`,
    type,
    head: (constant) => [constant.name()],
    create: ([constant]) => Enum.valueOf.call(type, constant),
  });
}

function atomicType([name, type]: [string, ClassOf<AtomicReference<unknown>>]): StoredType {
  return stored({ name: `java.${name}`, type, body: (box) => [box.get()], fill: (box, [value]) => box.set(value) });
}

function throwableType([name, type]: [string, unknown]): StoredType[] {
  const isThrowable = typeof type === "function" && (type === Throwable || type.prototype instanceof Throwable);
  const messageOf = (error: Throwable) => Throwable.prototype.getMessage.call(error);
  return isThrowable ? [errorType(`java.${name}`, type, messageOf)] : [];
}
