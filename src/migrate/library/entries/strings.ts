export const strings = `
package java.lang from kingpost/java

interface CharSequence {
  erased
  instanceof: @isCharSequence($1)
  int length() => $this.toString().length
  char charAt(int) => @Strings.charAt($this, $1)
  CharSequence subSequence(int, int) => @Strings.substring($this.toString(), $1, $2)
  String toString()
}

class String implements CharSequence, Comparable<String>, Serializable as StringClass {
  type: string
  instanceof: typeof $1 === "string"
  cast: @asString($1)
  new() => ""
  new(String|StringBuffer|StringBuilder) => $1.toString()
  new(char[]) => $1.join("")
  new(char[], int, int) => @Strings.fromChars($1, $2, $3)
  new(byte[]) => @Strings.fromBytes($1)
  new(byte[], String|Charset) => @Strings.fromBytes($1, $2)
  new(byte[], int, int) => @Strings.fromByteRange($1, $2, $3)
  new(byte[], int, int, String|Charset) => @Strings.fromByteRange($1, $2, $3, $4)
  static Comparator<String> CASE_INSENSITIVE_ORDER => @Strings.compareToIgnoreCase
  static String valueOf(Object) => @toText($1)
  static String valueOf(char) => $1
  static String valueOf(int|long|boolean) => String($1)
  static String valueOf(float) => @floatToString($1)
  static String valueOf(double) => @doubleToString($1)
  static String valueOf|copyValueOf(char[]) => $1.join("")
  static String valueOf|copyValueOf(char[], int, int) => @Strings.fromChars($1, $2, $3)
  static String format(String, Object...) => @Strings.format($1, $2)
  static String format(Locale, String, Object...) => @Strings.format($1, $2, $3)
  static String join(CharSequence, CharSequence...) => @Strings.join($1, [$2])
  static String join(CharSequence, Iterable<CharSequence>) => @Strings.join($1, $2)
  int length() => $this.length
  boolean isEmpty() => $this.length === 0
  boolean isBlank() => @Strings.isBlank($this)
  boolean equals(Object) => @equals($this, $1)
  boolean contentEquals(CharSequence) => @equals($this, $1.toString())
  boolean equalsIgnoreCase|startsWith|endsWith|matches(String) => @Strings.$name($this, $1)
  boolean startsWith(String, int) => @Strings.startsWith($this, $1, $2)
  boolean contains(CharSequence) => @Strings.contains($this, $1)
  boolean regionMatches(int, String, int, int) => @Strings.regionMatches($this, false, $1, $2, $3, $4)
  boolean regionMatches(boolean, int, String, int, int) => @Strings.regionMatches($this, $1, $2, $3, $4, $5)
  int compareTo|compareToIgnoreCase(String) => @Strings.$name($this, $1)
  char charAt(int) => @Strings.charAt($this, $1)
  int codePointAt(int) => @Strings.codePointAt($this, $1)
  int indexOf|lastIndexOf(String|char|int) => @Strings.$name($this, $1)
  int indexOf|lastIndexOf(String|char|int, int) => @Strings.$name($this, $1, $2)
  String substring(int) => @Strings.substring($this, $1)
  String substring(int, int) => @Strings.substring($this, $1, $2)
  String concat(String) => $this.concat(@notNull($1))
  String trim|strip() => @Strings.$name($this)
  String toString|toUpperCase|toLowerCase()
  String toUpperCase|toLowerCase(Locale) => @Strings.$name($this, $1)
  String intern() => $this.toString()
  int codePointCount(int, int) => Array.from(@Strings.substring($this, $1, $2)).length
  IntStream codePoints() => @NumberStream.ofInts(Array.from($this, (letter) => letter.codePointAt(0)))
  String repeat(int)
  String formatted(Object...) => @Strings.format($this, $1)
  String replace(char, char) => @Strings.replace($this, $1, $2)
  String replace(CharSequence, CharSequence) => @Strings.replace($this, $1, $2)
  String replaceAll|replaceFirst(String, String) => @Strings.$name($this, $1, $2)
  String[] split(String) => @Strings.split($this, $1)
  String[] split(String, int) => @Strings.split($this, $1, $2)
  char[] toCharArray() => $this.split("")
  void getChars(int, int, char[], int) => @Strings.getChars($this, $1, $2, $3, $4)
  byte[] getBytes() => @Strings.getBytes($this)
  byte[] getBytes(String|Charset) => @Strings.getBytes($this, $1)
  IntStream chars() => @NumberStream.ofInts($this.split("").map(@charCode))
}

${["StringBuilder", "StringBuffer"].map(builder).join("")}

class Character implements Comparable<Character>, Serializable {
  type: char
  instanceof: $1 instanceof @JavaChar
  new(char) => $1
  static char MIN_VALUE, MAX_VALUE
  static int MIN_RADIX, MAX_RADIX
  static Character valueOf(char) => $1
  static String toString(char) => $1
  static boolean isDigit|isLetter|isLetterOrDigit|isAlphabetic|isUpperCase|isLowerCase|isWhitespace(char|int)
  static boolean isSpaceChar|isISOControl|isJavaIdentifierStart|isJavaIdentifierPart(char|int)
  static boolean isSpace(char) => @Character.isWhitespace($1)
  static boolean isHighSurrogate|isLowSurrogate(char)
  static char toUpperCase|toLowerCase(char)
  static int toUpperCase|toLowerCase(int) => @Character.$name(String.fromCodePoint($1)).codePointAt(0)
  static char[] toChars(int) => String.fromCodePoint($1).split("")
  static int charCount(int) => String.fromCodePoint($1).length
  static int digit(char|int, int)
  static int getNumericValue(char|int)
  static char forDigit(int, int)
  static int compare(char, char)
  char charValue() => @unbox($this)
  int compareTo(Character) => @Character.compare($this, $1)
  String toString()
}

package java.util from kingpost/java

class StringTokenizer implements Enumeration<Object> {
  new(String, String?, boolean?)
  boolean hasMoreTokens()
  String nextToken(String?)
  int countTokens()
}

class StringJoiner {
  new(String)
  new(String, String, String)
  StringJoiner add(CharSequence)
  StringJoiner setEmptyValue(String)
  int length()
  String toString()
}

package java.util.regex from kingpost/java

class Pattern {
  static int UNIX_LINES, CASE_INSENSITIVE, COMMENTS, MULTILINE, LITERAL, DOTALL, UNICODE_CASE, UNICODE_CHARACTER_CLASS
  static Pattern compile(String, int?)
  static boolean matches(String, CharSequence)
  static String quote(String)
  Matcher matcher(CharSequence)
  Stream<String> splitAsStream(CharSequence) => new @Stream($this.split($1))
  String[] split(CharSequence, int?)
  String pattern|toString()
  int flags()
}

class Matcher {
  static String quoteReplacement(String)
  Pattern pattern()
  Matcher reset(CharSequence?)
  boolean matches|lookingAt()
  boolean find(int?)
  int groupCount()
  String group(int|String?)
  int start|end(int|String?)
  Matcher appendReplacement(StringBuffer|StringBuilder, String)
  StringBuffer appendTail(StringBuffer)
  StringBuilder appendTail(StringBuilder)
  String replaceAll|replaceFirst(String)
}

class PatternSyntaxException extends IllegalArgumentException {
  String getDescription|getPattern()
  int getIndex()
}

package java.nio.charset from kingpost/java

class Charset {
  static Charset forName(String)
  static Charset defaultCharset() => @Charset.UTF_8
  static boolean isSupported(String)
  String name|toString()
  String displayName() => $this.name()
}

class StandardCharsets as Charset {
  static Charset UTF_8, ISO_8859_1, US_ASCII, UTF_16, UTF_16BE, UTF_16LE
}
`;

function builder(name: string): string {
  return `
class ${name} implements CharSequence, Serializable {
  new(String|CharSequence|int?)
  ${name} append(Object|String|char|int|long|boolean)
  ${name} append(float) => $this.append(@floatToString($1))
  ${name} append(double) => $this.append(@doubleToString($1))
  ${name} append(char[]) => $this.append($1.join(""))
  ${name} append(char[], int, int) => $this.append(@Strings.fromChars($1, $2, $3))
  ${name} append(CharSequence, int, int) => $this.append(@Strings.substring(@toText($1), $2, $3))
  ${name} appendCodePoint(int) => $this.append(String.fromCodePoint($1))
  ${name} insert(int, Object|String|char|int|long|boolean)
  ${name} insert(int, float) => $this.insert($1, @floatToString($2))
  ${name} insert(int, double) => $this.insert($1, @doubleToString($2))
  ${name} insert(int, char[]) => $this.insert($1, $2.join(""))
  ${name} replace(int, int, String)
  ${name} delete(int, int)
  ${name} deleteCharAt(int)
  ${name} reverse()
  void setCharAt(int, char)
  void setLength(int)
  void ensureCapacity(int) => void $1
  void trimToSize() => void 0
  void getChars(int, int, char[], int) => @Strings.getChars($this.toString(), $1, $2, $3, $4)
  int length()
  boolean isEmpty()
  char charAt(int)
  int indexOf|lastIndexOf(String, int?)
  String substring(int, int?)
  String toString()
}
`;
}
