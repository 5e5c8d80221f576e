export const javaUtil = `
package java.util from kingpost/java

class Objects {
  static boolean equals(Object, Object)
  static boolean deepEquals(Object, Object) => @Arrays.deepEquals($1, $2)
  static int hashCode(Object)
  static int hash(Object...)
  static String toString(Object, String?)
  static boolean isNull|nonNull(Object)
  static <T> T requireNonNullElseGet(T, Supplier<T>) => $1 ?? $2()
  static <T> T requireNonNull(T, String|Supplier<String>?)
  static <T> T requireNonNullElse(T, T) => $1 ?? $2
}

interface EventListener as Serializable {
  erased
  type: unknown
}

class Random implements Serializable {
  new(long?)
  void setSeed(long)
  int nextInt(int?, int?)
  long nextLong()
  boolean nextBoolean()
  float nextFloat()
  double nextDouble|nextGaussian()
  void nextBytes(byte[])
}

class UUID implements Comparable<UUID>, Serializable {
  new(long, long)
  static UUID randomUUID()
  static UUID fromString(String)
  static UUID nameUUIDFromBytes(byte[])
  long getMostSignificantBits|getLeastSignificantBits()
  String toString()
}

class Base64 {
  static Base64.Encoder getEncoder() => @Base64.BASIC
  static Base64.Encoder getUrlEncoder() => @Base64.URL
  static Base64.Encoder getMimeEncoder() => @Base64.MIME
  static Base64.Decoder getDecoder() => @Base64.BASIC
  static Base64.Decoder getUrlDecoder() => @Base64.URL
  static Base64.Decoder getMimeDecoder() => @Base64.MIME
}

class Base64.Encoder as Base64 {
  Base64.Encoder withoutPadding()
  String encodeToString(byte[])
  byte[] encode(byte[])
}

class Base64.Decoder as Base64 {
  byte[] decode(String|byte[])
}

class ResourceBundle {
  static ResourceBundle getBundle(String, Locale?, ClassLoader?)
  String getString(String)
  Object getObject(String) => $this.getString($1)
  boolean containsKey(String)
  Set<String> keySet()
  Enumeration<String> getKeys()
  Locale getLocale()
}

class PropertyResourceBundle extends ResourceBundle as ResourceBundle {}

class MissingResourceException extends RuntimeException {
  new(String, String, String)
  String getClassName|getKey()
}

package java.util.concurrent from kingpost/java

class ThreadLocalRandom extends Random as Random {
  static ThreadLocalRandom current() => new @Random()
}

package java.net from kingpost/java

class URLEncoder {
  static String encode(String, String|Charset?)
}

class URLDecoder {
  static String decode(String, String|Charset?)
}

// Only that of a resource. A URL cannot be made from text, so a connection to elsewhere is reported as missing.
class URL as ResourceUrl {
  String getPath|getFile() => $this.getPath()
  String toString|toExternalForm() => $this.toString()
  URI toURI() => $this
  InputStream openStream()
}

class URI as ResourceUrl {
  String getPath|toString()
}

package sun.misc from kingpost/java

class BASE64Encoder as Base64 {
  new() => @Base64.MIME
  String encode(byte[]) => $this.encodeToString($1).replaceAll("\\r", "")
}

class BASE64Decoder as Base64 {
  new() => @Base64.MIME
  byte[] decodeBuffer(String) => $this.decode($1)
}

package javax.xml.bind from kingpost/java

class DatatypeConverter as Hex {
  static String printHexBinary(byte[]) => @Hex.encode($1).toUpperCase()
  static byte[] parseHexBinary(String) => @Hex.decode($1)
  static String printBase64Binary(byte[]) => @Base64.BASIC.encodeToString($1)
  static byte[] parseBase64Binary(String) => @Base64.MIME.decode($1)
}
`;
