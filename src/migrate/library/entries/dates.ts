import { Calendar } from "../../../java/dates/calendar.js";
import { intConstants } from "./constants.js";

export const dates = `
package java.util from kingpost/java

class Date implements Comparable<Date>, Cloneable, Serializable as JavaDate {
  type: Date
  instanceof: $1 instanceof Date
  extends: @ExtensibleDate
  new() => new Date()
  new(long) => new Date(Number($1))
  new(String) => @Dates.parse($1)
  new(int, int, int) => @Dates.of($1, $2, $3)
  new(int, int, int, int, int) => @Dates.of($1, $2, $3, $4, $5)
  new(int, int, int, int, int, int) => @Dates.of($1, $2, $3, $4, $5, $6)
  static long parse(String) => BigInt(@Dates.parse($1).getTime())
  static Date from(Instant) => new Date($1.wall)
  Instant toInstant() => new @Instant($this.getTime())
  long getTime() => BigInt($this.getTime())
  void setTime(long) => $this.setTime(Number($1))
  int getYear() => $this.getFullYear() - 1900
  void setYear(int) => $this.setFullYear($1 + 1900)
  int getMonth|getDate|getDay|getHours|getMinutes|getSeconds|getTimezoneOffset()
  void setMonth|setDate|setHours|setMinutes|setSeconds(int)
  boolean before|after(Date) => @Dates.$name($this, $1)
  int compareTo(Date) => @compareTo($this, $1)
  Object clone() => @Dates.clone($this)
  String toGMTString() => @Dates.toGMTString($this)
  String toLocaleString() => @DateFormat.getDateTimeInstance().format($this)
}

abstract class Calendar implements Comparable<Calendar>, Cloneable, Serializable {
  ${intConstants("@Calendar", Calendar)}
  static Calendar getInstance(Locale?)
  static Calendar getInstance(TimeZone, Locale?)
  Date getTime()
  void setTime(Date)
  long getTimeInMillis()
  void setTimeInMillis(long)
  int get|getActualMinimum|getActualMaximum|getMinimum|getMaximum(int)
  void set|add(int, int)
  void set(int, int, int)
  void set(int, int, int, int, int, int?)
  void roll(int, int|boolean)
  void clear(int?)
  boolean isSet(int)
  boolean before|after|equals(Object)
  int compareTo(Calendar)
  TimeZone getTimeZone()
  void setTimeZone(TimeZone)
  boolean isLenient()
  void setLenient(boolean)
  int getFirstDayOfWeek|getMinimalDaysInFirstWeek()
  void setFirstDayOfWeek|setMinimalDaysInFirstWeek(int)
  String getDisplayName(int, int, Locale)
  Instant toInstant() => @Instant.ofEpochMilli($this.getTimeInMillis())
  Object clone()
}

class GregorianCalendar extends Calendar as Calendar {
  new(Locale?)
  new(TimeZone, Locale?)
  new(int, int, int)
  new(int, int, int, int, int, int?)
  boolean isLeapYear(int)
}

abstract class TimeZone implements Cloneable, Serializable {
  static int SHORT, LONG
  static TimeZone getDefault()
  static TimeZone getTimeZone(String)
  static String[] getAvailableIDs()
  String getID()
  ZoneId toZoneId() => $this
  int getOffset(long)
  int getRawOffset|getDSTSavings()
  boolean useDaylightTime()
  boolean inDaylightTime(Date)
  String getDisplayName(Locale?)
  String getDisplayName(boolean, int, Locale?)
}

package java.sql from kingpost/java

class Date extends java.util.Date as SqlDate {
  new(long)
  new(int, int, int) => new @SqlDate(@Dates.of($1, $2, $3))
  static Date valueOf(String)
  static Date valueOf(LocalDate) => new @SqlDate($1.atStartOfDay().toDate())
  LocalDate toLocalDate() => @LocalDateTime.ofDate($this).toLocalDate()
  String toString()
}

class Time extends java.util.Date {
  new(long)
  new(int, int, int) => new @Time(@Dates.of(70, 0, 1, $1, $2, $3))
  static Time valueOf(String)
  static Time valueOf(LocalTime) => new @Time(new @LocalDateTime($1.wall).toDate())
  LocalTime toLocalTime() => @LocalDateTime.ofDate($this).toLocalTime()
  String toString()
}

class Timestamp extends java.util.Date {
  new(long)
  new(int, int, int, int, int, int, int) => new @Timestamp(@Dates.of($1, $2, $3, $4, $5, $6)).withNanos($7)
  static Timestamp valueOf(String)
  static Timestamp valueOf(LocalDateTime) => new @Timestamp($1.toDate())
  static Timestamp from(Instant) => new @Timestamp($1.wall)
  LocalDateTime toLocalDateTime() => @LocalDateTime.ofDate($this)
  int getNanos()
  void setNanos(int)
  String toString()
}
`;
