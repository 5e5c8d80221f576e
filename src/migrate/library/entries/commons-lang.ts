const PRIMITIVES = ["int", "long", "short", "byte", "char", "double", "float", "boolean"];

/** The two versions differ in their package and in a few answers. */
export const commonsLang = [version("org.apache.commons.lang", false), version("org.apache.commons.lang3", true)].join(
  "",
);

function version(root: string, isVersion3: boolean): string {
  return `
package ${root} from kingpost/java

class StringUtils {
  static String EMPTY = ""
  static String SPACE = " "
  static int INDEX_NOT_FOUND = 0xffffffff
  static boolean isEmpty|isNotEmpty|isBlank|isNotBlank|isWhitespace|isAsciiPrintable|isAllUpperCase|isAllLowerCase(String)
  static boolean isNumericSpace|isAlphaSpace|isAlphanumericSpace(String)
  static boolean isNumeric|isAlpha|isAlphanumeric(String)${isVersion3 ? " => @StringUtils.hasOnly($1, @StringUtils.$name)" : ""}
  static boolean isAnyEmpty(String...) => [$1].some(@StringUtils.isEmpty)
  static boolean isAnyBlank(String...) => [$1].some(@StringUtils.isBlank)
  static boolean isNoneEmpty(String...) => [$1].every(@StringUtils.isNotEmpty)
  static boolean isNoneBlank(String...) => [$1].every(@StringUtils.isNotBlank)
  static boolean equals|equalsIgnoreCase|startsWith|startsWithIgnoreCase|endsWith|endsWithIgnoreCase(String, String)
  static boolean containsIgnoreCase|containsOnly|containsAny(String, String)
  static boolean containsNone(String, String) => !@StringUtils.containsAny($1, $2)
  static boolean contains(String, String|char)
  static int length(String)
  static int indexOf(String, String|char, int?)
  static int lastIndexOf|countMatches(String, String|char)
  static String trim|trimToNull|trimToEmpty|stripToNull|stripToEmpty|deleteWhitespace|normalizeSpace|chomp|chop(String)
  static String upperCase|lowerCase|capitalize|uncapitalize|reverse|stripAccents|swapCase(String)
  static String capitalise(String) => @StringUtils.capitalize($1)
  static String uncapitalise(String) => @StringUtils.uncapitalize($1)
  static String clean(String) => @StringUtils.trimToEmpty($1)
  static String removeStartIgnoreCase|removeEndIgnoreCase(String, String)
  static String replaceEach(String, String[], String[])
  static String overlay(String, String, int, int)
  static int indexOfIgnoreCase(String, String, int?)
  static int indexOfAny(String, String|String[]|char[])
  static boolean startsWithAny|endsWithAny(String, String...) => @StringUtils.$name($1, [$2])
  static String defaultString|strip(String, String?)
  static String defaultIfEmpty|defaultIfBlank|stripStart|stripEnd|removeStart|removeEnd(String, String)
  static String substringBefore|substringBeforeLast|substringAfter|substringAfterLast(String, String)
  static String substringBetween(String, String, String?)
  static String substring(String, int, int?)
  static String left|right|abbreviate(String, int)
  static String mid(String, int, int)
  static String repeat(String|char, int)
  static String leftPad|rightPad|center(String, int, String|char?)
  static String remove(String, String|char)
  static String replace(String, String, String, int?)
  static String replaceOnce|replaceChars(String, String, String)
  static String replaceChars(String, char, char)
  static String[] split(String, String|char?)
  static String[] split(String, String, int)
  static String[] splitPreserveAllTokens(String, String|char?)
  static String[] splitByWholeSeparator(String, String)
  static String join(Object[]|Iterable<Object>|Iterator<Object>, String|char)
  static String join(int[]|long[], char)
  static String join(Object...) => @StringUtils.join([$1])
}

class StringEscapeUtils {
  static String escapeHtml|escapeHtml4|escapeXml10|unescapeHtml|unescapeXml(String)
  static String escapeXml(String)${isVersion3 ? " => @StringEscapeUtils.escapeXml10($1)" : ""}
  static String escapeJava|escapeJavaScript|escapeJson|escapeSql|escapeCsv(String)
  static String escapeEcmaScript(String) => @StringEscapeUtils.escapeJavaScript($1)
  static String unescapeHtml4(String) => @StringEscapeUtils.unescapeHtml($1)
}

class WordUtils {
  static String capitalize|capitalizeFully|uncapitalize(String)
}

class RandomStringUtils {
  static String random(int, String)
  static String random(int, boolean, boolean) => @RandomStringUtils.randomOfKinds($1, $2, $3)
  static String randomNumeric|randomAlphabetic|randomAlphanumeric(int)
}

class BooleanUtils {
  static boolean toBoolean(String)
  static Boolean toBooleanObject(String)
  static boolean toBoolean(int) => $1 !== 0
  static boolean toBoolean|isTrue(Boolean) => $1 === true
  static boolean isFalse(Boolean) => $1 === false
  static boolean isNotTrue(Boolean) => $1 !== true
  static boolean isNotFalse(Boolean) => $1 !== false
  static boolean toBooleanDefaultIfNull(Boolean, boolean) => $1 ?? $2
  static int toInteger(boolean) => Number($1)
  static String toString(boolean, String, String)
  static String toString(Boolean, String, String, String)
  static String toStringYesNo(Boolean) => @BooleanUtils.toString($1, "yes", "no")
  static String toStringOnOff(Boolean) => @BooleanUtils.toString($1, "on", "off")
  static String toStringTrueFalse(Boolean) => @BooleanUtils.toString($1, "true", "false")
}

class ObjectUtils {
  static <T> T defaultIfNull(T, T)
  static <T> T firstNonNull(T...)
  static int compare(Object, Object)
  static boolean isEmpty(Object)
  static boolean isNotEmpty(Object) => !@ObjectUtils.isEmpty($1)
  static boolean equals(Object, Object) => @Objects.equals($1, $2)
  static boolean notEqual(Object, Object) => !@Objects.equals($1, $2)
  static int hashCode(Object) => @Objects.hashCode($1)
  static String toString(Object) => @Objects.toString($1, "")
  static String toString(Object, String) => @Objects.toString($1, $2)
}

class ArrayUtils {
  static String[] EMPTY_STRING_ARRAY => []
  static Object[] EMPTY_OBJECT_ARRAY => []
  static boolean isEmpty|isNotEmpty(Object[]|${PRIMITIVES.map((type) => `${type}[]`).join("|")})
  static boolean contains(Object[], Object)
  static int indexOf(Object[], Object)
  ${PRIMITIVES.map((type) => `static boolean contains(${type}[], ${type})\nstatic int indexOf(${type}[], ${type})`).join("\n")}
  static <T> T[] add|removeElement(T[], T)
  static <T> T[] addAll(T[], T...) => @ArrayUtils.addAll($1, [$2])
  static <T> T[] remove(T[], int)
  static <T> T[] nullToEmpty(T[]) => $1 ?? []
  static int getLength(Object[]) => $1?.length ?? 0
  static Integer[] toObject(int[]) => $1?.slice() ?? null
  static Long[] toObject(long[]) => $1?.slice() ?? null
  static int[] toPrimitive(Integer[]) => $1?.slice() ?? null
  static long[] toPrimitive(Long[]) => $1?.slice() ?? null
  static <T> T[] subarray(T[], int, int)
  static <T> T[] clone(T[]) => $1?.slice() ?? null
  static void reverse(Object[]) => $1?.reverse()
}

class NotImplementedException extends UnsupportedOperationException as UnsupportedOperationException {
  new(String?)
}

package ${root}.math from kingpost/java

class NumberUtils {
  static int toInt(String, int?)
  static int stringToInt(String) => @NumberUtils.toInt($1)
  static int stringToInt(String, int) => @NumberUtils.toInt($1, $2)
  static long toLong(String, long?)
  static float toFloat(String, float?)
  static double toDouble(String, double?)
  static Integer createInteger(String)
  static Long createLong(String)
  static Double createDouble(String)
  static BigDecimal createBigDecimal(String)
  static boolean isDigits|isNumber|isParsable(String)
  static boolean isCreatable(String) => @NumberUtils.isNumber($1)
}

package ${root}.time from kingpost/java

class DateUtils {
  static long MILLIS_PER_SECOND = 1000L
  static long MILLIS_PER_MINUTE = 60000L
  static long MILLIS_PER_HOUR = 3600000L
  static long MILLIS_PER_DAY = 86400000L
  static java.util.Date addYears|addMonths|addWeeks|addDays|addHours|addMinutes|addSeconds(java.util.Date, int)
  static java.util.Date addMilliseconds|truncate(java.util.Date, int)
  static java.util.Date setYears|setMonths|setDays|setHours|setMinutes|setSeconds|setMilliseconds(java.util.Date, int)
  static boolean isSameDay(java.util.Date, java.util.Date)
  static boolean isSameDay(Calendar, Calendar) => @DateUtils.isSameDay($1.getTime(), $2.getTime())
  static Calendar truncate(Calendar, int) => @DateUtils.truncateCalendar($1, $2)
  static Calendar toCalendar(java.util.Date)
  static java.util.Date parseDate(String, String...)
}

class FastDateFormat extends Format as SimpleDateFormat {
  static FastDateFormat getInstance(String) => new @SimpleDateFormat($1)
  static FastDateFormat getInstance(String, Locale) => new @SimpleDateFormat($1, $2)
  String format(java.util.Date)
  String format(Calendar) => $this.format($1.getTime())
  String format(long) => $this.format(new Date(Number($1)))
  String getPattern() => $this.toPattern()
  java.util.Date parse(String)
}

class DateFormatUtils as DateUtils {
  static FastDateFormat ISO_DATE_FORMAT => new @SimpleDateFormat("yyyy-MM-dd")
  static FastDateFormat ISO_TIME_NO_T_FORMAT => new @SimpleDateFormat("HH:mm:ss")
  static FastDateFormat ISO_DATETIME_FORMAT => new @SimpleDateFormat("yyyy-MM-dd'T'HH:mm:ss")
  static FastDateFormat ISO_DATETIME_TIME_ZONE_FORMAT => new @SimpleDateFormat("yyyy-MM-dd'T'HH:mm:ssXXX")
  static String format(java.util.Date|Calendar|long, String, Locale?)
}

package ${root}.exception from kingpost/java

class ExceptionUtils {
  static String getStackTrace|getFullStackTrace(Throwable) => @stackTraceText($1)
  static String getMessage(Throwable)
  static Throwable getRootCause(Throwable) => @caughtOrNull(@ExceptionUtils.getRootCause($1))
  static String getRootCauseMessage(Throwable) => @ExceptionUtils.getMessage(@ExceptionUtils.getRootCause($1))
}

class NestableException extends Exception as Exception {
  new(String?, Throwable?)
  new(Throwable)
}

class NestableRuntimeException extends RuntimeException as RuntimeException {
  new(String?, Throwable?)
  new(Throwable)
}

package ${root}.builder from kingpost/java

class EqualsBuilder {
  new()
  static boolean reflectionEquals(Object, Object)
  EqualsBuilder append(Object, Object)
  EqualsBuilder appendSuper(boolean)
  boolean isEquals()
}

class HashCodeBuilder {
  new()
  new(int, int)
  static int reflectionHashCode(Object)
  HashCodeBuilder append(Object)
  HashCodeBuilder appendSuper(int)
  int toHashCode|hashCode() => $this.toHashCode()
}

class CompareToBuilder {
  new()
  CompareToBuilder append(Object, Object)
  int toComparison()
}

class ToStringBuilder {
  new(Object, ToStringStyle?)
  static String reflectionToString(Object, ToStringStyle?)
  ToStringBuilder append(Object)
  ToStringBuilder append(String, Object)
  String toString()
}

class ReflectionToStringBuilder as ToStringBuilder {
  static String toString(Object) => @ToStringBuilder.reflectionToString($1)
}

class ToStringStyle as StringClass {
  type: string
  static ToStringStyle DEFAULT_STYLE, MULTI_LINE_STYLE, NO_FIELD_NAMES_STYLE, SHORT_PREFIX_STYLE, SIMPLE_STYLE => "$name"
}
`;
}
