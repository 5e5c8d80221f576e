export const numbers = `
package java.lang from kingpost/java

abstract class Number implements Serializable as NumberClass {
  type: @JavaNumber
  instanceof: @isNumber($1)
  cast: @asNumber($1)
  int intValue() => @Numbers.intValue($this)
  long longValue() => @Numbers.longValue($this)
  double doubleValue() => @Numbers.doubleValue($this)
  float floatValue() => Math.fround(@Numbers.doubleValue($this))
  short shortValue() => @toShort(@Numbers.intValue($this))
  byte byteValue() => @toByte(@Numbers.intValue($this))
}

class Byte extends Number implements Comparable<Byte> {
  ${wholeNumber("Byte", "byte", "parseByte")}
  instanceof: typeof $1 === "number"
  cast: @asInteger($1)
  static byte MIN_VALUE, MAX_VALUE
  static int toUnsignedInt(byte) => $1 & 0xff
}

class Short extends Number implements Comparable<Short> {
  ${wholeNumber("Short", "short", "parseShort")}
  instanceof: typeof $1 === "number"
  cast: @asInteger($1)
  static short MIN_VALUE, MAX_VALUE
}

class Integer extends Number implements Comparable<Integer> {
  ${wholeNumber("Integer", "int", "parseInt")}
  instanceof: typeof $1 === "number"
  static int MAX_VALUE = 2147483647 => @Integer.MAX_VALUE
  static int MIN_VALUE = 0x80000000 => @Integer.MIN_VALUE
  static int SIZE = 32
  static int BYTES = 4
  static int numberOfLeadingZeros(int) => Math.clz32($1)
  static long toUnsignedLong(int) => BigInt($1 >>> 0)
  static String toUnsignedString(int) => String($1 >>> 0)
  static Integer getInteger(String, int) => @NumberUtils.toInt(@System.getProperty($1), $2)
  static int max|min(int, int) => Math.$name($1, $2)
  static int sum(int, int) => @int32($1 + $2)
  double doubleValue() => @unbox($this)
  long longValue() => BigInt(@unbox($this))
}

class Long extends Number implements Comparable<Long> {
  ${wholeNumber("Long", "long", "parseLong")}
  instanceof: typeof $1 === "bigint"
  static long MAX_VALUE = 0x7fffffffffffffffL => @Long.MAX_VALUE
  static long MIN_VALUE = 0x8000000000000000L => @Long.MIN_VALUE
  static int SIZE = 64
  static long max|min(long, long) => @JavaMath.$nameLong($1, $2)
  static long sum(long, long) => @int64($1 + $2)
  int intValue() => @longToInt(@unbox($this))
  double doubleValue() => Number(@unbox($this))
}

class Double extends Number implements Comparable<Double> {
  ${floatingPoint("Double", "double")}
  instanceof: @isInstance(@Double, $1)
  static double sum(double, double) => $1 + $2
  static int hashCode(double)
  static long doubleToLongBits(double)
  static long doubleToRawLongBits(double) => @Double.doubleToLongBits($1)
  static double longBitsToDouble(long)
  float floatValue() => Math.fround(@unbox($this))
}

class Float extends Number implements Comparable<Float> {
  ${floatingPoint("Float", "float")}
  instanceof: $1 instanceof @JavaFloat
  new(double) => Math.fround($1)
  static float sum(float, float) => Math.fround($1 + $2)
  static int floatToIntBits(float)
  static int hashCode|floatToRawIntBits(float) => @Float.floatToIntBits($1)
  static float intBitsToFloat(int)
  float floatValue() => @unbox($this)
}

class Boolean implements Comparable<Boolean>, Serializable as BooleanClass {
  type: boolean
  instanceof: typeof $1 === "boolean"
  new(boolean) => $1
  new(String) => @Booleans.parseBoolean($1)
  static Class<Boolean> TYPE => Boolean
  static Boolean TRUE => true
  static Boolean FALSE => false
  static Boolean valueOf(boolean) => $1
  static Boolean valueOf(String) => @Booleans.parseBoolean($1)
  static boolean parseBoolean(String) => @Booleans.parseBoolean($1)
  static boolean getBoolean(String) => @Booleans.parseBoolean(@System.getProperty($1))
  static int compare(boolean, boolean) => @Booleans.compare($1, $2)
  static int hashCode(boolean) => @hashCode($1)
  static String toString(boolean) => String($1)
  boolean booleanValue() => @unbox($this)
  String toString()
}

class Void as ObjectClass {
  type: null
}

class Math as JavaMath {
  static double PI = 3.141592653589793 => Math.PI
  static double E = 2.718281828459045 => Math.E
  static int abs(int) => @JavaMath.absInt($1)
  static long abs(long) => @JavaMath.absLong($1)
  static float abs(float) => Math.abs($1)
  static int max|min(int, int) => Math.$name($1, $2)
  static long max|min(long, long) => @JavaMath.$nameLong($1, $2)
  static float max|min(float, float) => Math.$name($1, $2)
  static double max|min|atan2|hypot(double, double) => Math.$name($1, $2)
  static double pow(double, double) => @JavaMath.pow($1, $2)
  static double abs|floor|ceil|sqrt|cbrt|exp|expm1|log|log10|log1p(double) => Math.$name($1)
  static double sin|cos|tan|asin|acos|atan|sinh|cosh|tanh(double) => Math.$name($1)
  static double rint|toRadians|toDegrees(double)
  static double signum(double) => Math.sign($1)
  static float signum(float) => Math.sign($1)
  static double random() => Math.random()
  static long round(double)
  static int round(float) => @JavaMath.roundFloat($1)
  static int floorDiv|floorMod(int, int)
  static long floorDiv|floorMod(long, long) => @JavaMath.$nameLong($1, $2)
  static int toIntExact(long) => @JavaMath.exactInt($1)
  static int negateExact(int) => @JavaMath.exactInt(0 - $1)
  static int incrementExact(int) => @JavaMath.exactInt($1 + 1)
  static int addExact(int, int) => @JavaMath.exactInt($1 + $2)
  static int subtractExact(int, int) => @JavaMath.exactInt($1 - $2)
  static int multiplyExact(int, int) => @JavaMath.exactInt($1 * $2)
  static long addExact(long, long) => @JavaMath.exactLong($1 + $2)
  static long subtractExact(long, long) => @JavaMath.exactLong($1 - $2)
  static long multiplyExact(long, long) => @JavaMath.exactLong($1 * $2)
}

package java.math from kingpost/java

class BigDecimal extends Number implements Comparable<BigDecimal> {
  new(String|int|long|double, MathContext?)
  new(char[]) => new @BigDecimal($1.join(""))
  new(BigInteger) => $1.toBigDecimal()
  new(BigInteger, int) => $1.toBigDecimal($2)
  static BigDecimal ZERO, ONE, TEN
  static int ROUND_UP, ROUND_DOWN, ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN
  static int ROUND_UNNECESSARY
  static BigDecimal valueOf(long, int?)
  static BigDecimal valueOf(double) => @BigDecimal.valueOf(@boxDouble($1))
  BigDecimal add|subtract|multiply(BigDecimal, MathContext?)
  BigDecimal divide(BigDecimal, int|RoundingMode|MathContext?)
  BigDecimal divide(BigDecimal, int, int|RoundingMode)
  BigDecimal divideToIntegralValue|remainder|min|max(BigDecimal)
  BigDecimal[] divideAndRemainder(BigDecimal)
  BigDecimal pow(int, MathContext?)
  BigDecimal negate|plus|abs(MathContext?)
  BigDecimal round(MathContext)
  BigDecimal setScale(int, int|RoundingMode?)
  BigDecimal movePointLeft|movePointRight|scaleByPowerOfTen(int)
  BigDecimal stripTrailingZeros|ulp()
  int signum|scale|precision|intValue|intValueExact|hashCode()
  int compareTo(BigDecimal)
  boolean equals(Object)
  long longValue|longValueExact()
  double doubleValue()
  float floatValue()
  BigInteger toBigInteger|toBigIntegerExact|unscaledValue() => new @BigInteger($this.$name())
  String toString|toPlainString|toEngineeringString()
}

class BigInteger extends Number implements Comparable<BigInteger> {
  new(String, int?)
  new(byte[]) => @BigInteger.fromBytes($1)
  new(int, byte[]) => @BigInteger.fromMagnitude($1, $2)
  new(int, Random) => @BigInteger.random($1, $2)
  static BigInteger ZERO, ONE, TWO, TEN
  static BigInteger valueOf(long) => new @BigInteger($1)
  BigInteger add|subtract|multiply|divide|remainder|mod|gcd|min|max|and|or|xor(BigInteger)
  BigInteger[] divideAndRemainder(BigInteger)
  BigInteger modPow(BigInteger, BigInteger)
  BigInteger pow|shiftLeft|shiftRight|setBit(int)
  BigInteger negate|abs()
  boolean testBit(int)
  int intValueExact() => @JavaMath.exactInt($this.value)
  long longValueExact() => @JavaMath.exactLong($this.value)
  boolean equals(Object)
  int compareTo(BigInteger)
  int signum|bitLength|intValue|hashCode()
  long longValue()
  double doubleValue()
  byte[] toByteArray()
  String toString(int?)
}

class RoundingMode {
  String name|toString()
  int ordinal()
  static RoundingMode UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY
  static RoundingMode valueOf(String|int)
  static RoundingMode[] values()
}

class MathContext {
  new(int, RoundingMode?)
  static MathContext UNLIMITED, DECIMAL32, DECIMAL64, DECIMAL128
  int getPrecision()
  RoundingMode getRoundingMode()
}
`;

function wholeNumber(wrapper: string, primitive: string, parse: string): string {
  return `
  type: ${primitive}
  static Class<${wrapper}> TYPE => @${wrapper}
  new(${primitive}) => $1
  new(String) => @${wrapper}.${parse}($1)
  static ${wrapper} valueOf(${primitive}) => $1
  static ${wrapper} valueOf(String) => @${wrapper}.${parse}($1)
  static ${wrapper} valueOf(String, int) => @${wrapper}.${parse}($1, $2)
  static ${wrapper} decode(String)
  static ${primitive} ${parse}(String, int?)
  static int compare(${primitive}, ${primitive})
  static int signum|bitCount(${primitive})
  static int hashCode(${primitive}) => @hashCode($1)
  static String toString(${primitive}) => String($1)
  static String toString(${primitive}, int)
  static String toHexString|toOctalString|toBinaryString(${primitive})
  ${primitive} ${primitive}Value() => @unbox($this)
  String toString()`;
}

function floatingPoint(wrapper: string, primitive: string): string {
  return `
  type: ${primitive}
  new(${primitive}) => $1
  new(String) => @${wrapper}.parse${wrapper}($1)
  static Class<${wrapper}> TYPE => @${wrapper}
  static ${primitive} MIN_VALUE, MAX_VALUE
  static ${primitive} NaN, POSITIVE_INFINITY, NEGATIVE_INFINITY => Number.$name
  static ${wrapper} valueOf(${primitive}) => $1
  static ${wrapper} valueOf(String) => @${wrapper}.parse${wrapper}($1)
  static ${primitive} parse${wrapper}(String)
  static ${primitive} max|min(${primitive}, ${primitive}) => Math.$name($1, $2)
  static int compare(${primitive}, ${primitive})
  static boolean isNaN|isFinite(${primitive}) => Number.$name($1)
  static boolean isInfinite(${primitive})
  static String toString(${primitive}) => @${primitive}ToString($1)
  double doubleValue() => @unbox($this)
  int intValue() => @doubleToInt(@unbox($this))
  long longValue() => @doubleToLong(@unbox($this))
  boolean isNaN() => Number.isNaN(@unbox($this))
  boolean isInfinite() => @${wrapper}.isInfinite(@unbox($this))
  boolean equals(Object) => @equals(@box${wrapper}($this), $1)
  int hashCode() => @hashCode(@box${wrapper}($this))
  int compareTo(${wrapper}) => @${wrapper}.compare(@unbox($this), @unbox($1))
  String toString() => @${primitive}ToString(@unbox($this))`;
}
