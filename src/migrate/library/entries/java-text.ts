export const javaText = `
package java.util from kingpost/java

class Locale implements Cloneable, Serializable {
  new(String, String?, String?)
  static Locale ROOT, ENGLISH, FRENCH, GERMAN, ITALIAN, JAPANESE, KOREAN, CHINESE, SIMPLIFIED_CHINESE, TRADITIONAL_CHINESE
  static Locale FRANCE, GERMANY, ITALY, JAPAN, KOREA, UK, US, CANADA, CANADA_FRENCH, CHINA, PRC, TAIWAN
  static Locale getDefault()
  static Locale forLanguageTag(String)
  String getLanguage|getCountry|getVariant|getScript|getDisplayVariant|toLanguageTag|toString()
  String getDisplayLanguage|getDisplayCountry|getDisplayName(Locale?)
  boolean equals(Object)
  Object clone()
}

class Currency implements Serializable {
  static Currency getInstance(String|Locale)
  String getCurrencyCode|toString()
  String getSymbol|getDisplayName(Locale?)
  int getDefaultFractionDigits()
}

package java.text from kingpost/java

abstract class Format as DateFormat {
  erased
  type: { format(value: unknown): string }
  String format(Object)
}

class ParseException extends Exception {
  new(String, int)
  int getErrorOffset()
}

class ParsePosition {
  new(int)
  int getIndex|getErrorIndex()
  void setIndex|setErrorIndex(int)
}

abstract class DateFormat extends Format {
  static int FULL, LONG, MEDIUM, SHORT, DEFAULT
  static DateFormat getInstance()
  static DateFormat getDateInstance|getTimeInstance(int?, Locale?)
  static DateFormat getDateTimeInstance()
  static DateFormat getDateTimeInstance(int, int, Locale?)
  String format(java.util.Date)
  java.util.Date parse(String, ParsePosition?)
  Object parseObject(String, ParsePosition?)
  TimeZone getTimeZone()
  void setTimeZone(TimeZone)
  boolean isLenient()
  void setLenient(boolean)
}

class SimpleDateFormat extends DateFormat {
  new(String?, Locale|DateFormatSymbols?)
  void applyPattern(String)
  String toPattern|toLocalizedPattern()
  DateFormatSymbols getDateFormatSymbols()
  void setDateFormatSymbols(DateFormatSymbols)
  Object clone()
}

class DateFormatSymbols {
  new(Locale?)
  static DateFormatSymbols getInstance(Locale?)
  String[] getEras|getMonths|getShortMonths|getWeekdays|getShortWeekdays|getAmPmStrings()
  void setEras|setMonths|setShortMonths|setWeekdays|setShortWeekdays|setAmPmStrings(String[])
}

abstract class NumberFormat extends Format {
  static NumberFormat getInstance|getNumberInstance|getIntegerInstance|getPercentInstance|getCurrencyInstance(Locale?)
  String format(int|long|double)
  Number parse(String, ParsePosition?)
  Object parseObject(String, ParsePosition?)
  int getMinimumIntegerDigits|getMaximumIntegerDigits|getMinimumFractionDigits|getMaximumFractionDigits()
  void setMinimumIntegerDigits|setMaximumIntegerDigits|setMinimumFractionDigits|setMaximumFractionDigits(int)
  boolean isGroupingUsed|isParseIntegerOnly()
  void setGroupingUsed|setParseIntegerOnly(boolean)
  RoundingMode getRoundingMode()
  void setRoundingMode(RoundingMode)
  Currency getCurrency()
  void setCurrency(Currency)
}

class DecimalFormat extends NumberFormat {
  new(String?, DecimalFormatSymbols?)
  void applyPattern|applyLocalizedPattern(String)
  String toPattern|toLocalizedPattern|getPositivePrefix|getPositiveSuffix|getNegativePrefix|getNegativeSuffix()
  void setPositivePrefix|setPositiveSuffix|setNegativePrefix|setNegativeSuffix(String)
  DecimalFormatSymbols getDecimalFormatSymbols()
  void setDecimalFormatSymbols(DecimalFormatSymbols)
  boolean isParseBigDecimal|isDecimalSeparatorAlwaysShown()
  void setParseBigDecimal|setDecimalSeparatorAlwaysShown(boolean)
  int getGroupingSize|getMultiplier()
  void setGroupingSize|setMultiplier(int)
  Object clone()
}

class DecimalFormatSymbols {
  new(Locale?)
  static DecimalFormatSymbols getInstance(Locale?)
  char getZeroDigit|getDecimalSeparator|getGroupingSeparator|getMonetaryDecimalSeparator|getMinusSign|getPercent()
  void setZeroDigit|setDecimalSeparator|setGroupingSeparator|setMonetaryDecimalSeparator|setMinusSign|setPercent(char)
  String getExponentSeparator|getInfinity|getNaN|getCurrencySymbol|getInternationalCurrencySymbol()
  void setExponentSeparator|setInfinity|setNaN|setCurrencySymbol|setInternationalCurrencySymbol(String)
  Currency getCurrency()
  void setCurrency(Currency)
}

class MessageFormat {
  new(String, Locale?)
  static String format(String, Object...)
  String format(Object[])
  String format(Object) => $this.format(@asArray($1))
  void applyPattern(String)
  String toPattern()
  Locale getLocale()
  void setLocale(Locale)
  void setFormat|setFormatByArgumentIndex(int, Format)
  void setFormats(Format[])
  Format[] getFormats()
}

class ChoiceFormat extends Format {
  new(String)
  new(double[], String[])
  String format(long|double)
}

class Collator implements Comparator<Object> as Comparators {
  type: @Comparator<unknown>
  static Collator getInstance() => @collatorFor()
  static Collator getInstance(Locale) => @collatorFor($1)
  int compare(Object, Object) => $this($1, $2)
}

class Normalizer as Strings {
  static String normalize(CharSequence, Normalizer.Form) => $1.toString().normalize($2)
}

class Normalizer.Form as StringClass {
  type: string
  static Normalizer.Form NFC, NFD, NFKC, NFKD => "$name"
}
`;
