/** What each stock converter of BeanUtils reads text with. */
const CONVERTERS = {
  IntegerConverter: "@Integer.parseInt",
  LongConverter: "@Long.parseLong",
  ShortConverter: "@Short.parseShort",
  DoubleConverter: "@Double.parseDouble",
  FloatConverter: "@Float.parseFloat",
  BigDecimalConverter: "(text) => new @BigDecimal(text)",
  SqlDateConverter: "@SqlDate.valueOf",
  SqlTimestampConverter: "@Timestamp.valueOf",
};

const DIGESTS = { md5: "MD5", sha: "SHA-1", sha1: "SHA-1", sha256: "SHA-256", sha512: "SHA-512" };

export const commons = `
package org.apache.commons.beanutils from kingpost/java

class BeanUtils {
  static async void copyProperties(Object, Object)
  static async void populate(Object, Map)
  static async void setProperty|copyProperty(Object, String, Object) => @BeanUtils.setProperty($1, $2, $3)
  static async String getProperty|getSimpleProperty|getNestedProperty(Object, String) => @BeanUtils.getProperty($1, $2)
  static async String[] getArrayProperty(Object, String)
  static async Map<String, String> describe(Object)
  static async Object cloneBean(Object)
}

class PropertyUtils {
  static async void copyProperties(Object, Object)
  static async Object getProperty|getSimpleProperty|getNestedProperty(Object, String) => @PropertyUtils.getProperty($1, $2)
  static async Object getIndexedProperty(Object, String, int) => @PropertyUtils.getProperty($1, $2 + "[" + $3 + "]")
  static async void setProperty|setSimpleProperty|setNestedProperty(Object, String, Object) => @PropertyUtils.setProperty($1, $2, $3)
  static async Map<String, Object> describe(Object)
  static async Object getMappedProperty(Object, String, String) => @PropertyUtils.getProperty($1, $2 + "(" + $3 + ")")
  static async void setIndexedProperty(Object, String, int, Object) => @PropertyUtils.setProperty($1, $2 + "[" + $3 + "]", $4)
  static async Class<Object> getPropertyType(Object, String)
  static boolean isReadable|isWriteable(Object, String)
}

class ConvertUtils {
  static String convert(Object) => @ConvertUtils.toText($1)
  static Object convert(Object, Class<Object>)
  static void register(Converter, Class<Object>)
  static void deregister(Class<Object>)
}

class BeanComparator implements Comparator<Object> as Comparators {
  type: @Comparator<unknown>
  new(String) => @Comparators.comparing(@propertyOf($1))
  new(String, Comparator) => @Comparators.comparing(@propertyOf($1), $2)
  int compare(Object, Object) => $this($1, $2)
}

function Converter {
  Object convert(Class<Object>, Object)
}

class ConversionException extends RuntimeException as RuntimeException {
  new(String, Throwable?)
  new(Throwable)
}

package org.apache.commons.beanutils.converters from kingpost/java

${Object.entries(CONVERTERS).map(converter).join("")}
${["org.apache.commons.collections", "org.apache.commons.collections4"].map(collectionUtilities).join("")}

package org.apache.commons.io from kingpost/java

class IOUtils {
  static int copy(InputStream, OutputStream)
  static int copy(Reader, Writer) => @IOUtils.copyText($1, $2)
  static int copy(InputStream, Writer, String|Charset) => @IOUtils.copyText(new @InputStreamReader($1, $3), $2)
  static long copyLarge(InputStream, OutputStream) => @Files.transfer($1, $2)
  static void closeQuietly(InputStream|OutputStream|Reader|Writer)
  static void write(String, Writer) => $2.write($1 ?? "")
  static void write(String, OutputStream, String|Charset) => $2.writeBytes(@Strings.getBytes($1 ?? "", $3))
  static void write(byte[], OutputStream) => $2.writeBytes($1)
  static byte[] toByteArray(InputStream) => $1.readAllBytes()
  static String toString(Reader) => $1.readRest()
  static String toString(InputStream) => new @InputStreamReader($1).readRest()
  static String toString(InputStream, String|Charset) => new @InputStreamReader($1, $2).readRest()
  static InputStream toInputStream(String) => new @ByteArrayInputStream(@Strings.getBytes($1))
  static InputStream toInputStream(String, String|Charset) => new @ByteArrayInputStream(@Strings.getBytes($1, $2))
}

class FileUtils {
  static byte[] readFileToByteArray(File) => @Files.readAllBytes($1)
  static String readFileToString(File) => @Files.readString($1)
  static String readFileToString(File, String|Charset) => @Files.readString($1, $2)
  static List<String> readLines(File) => @Files.readAllLines($1)
  static List<String> readLines(File, String|Charset) => @Files.readAllLines($1, $2)
  static void writeByteArrayToFile(File, byte[]) => @Files.write(@FileUtils.withFolders($1), $2)
  static void write|writeStringToFile(File, String) => @Files.writeString(@FileUtils.withFolders($1), $2, "UTF-8")
  static void write|writeStringToFile(File, String, String|Charset) => @Files.writeString(@FileUtils.withFolders($1), $2, $3)
  static void copyFile(File, File) => @Files.copy($1, @FileUtils.withFolders($2), "REPLACE_EXISTING")
  static void copyInputStreamToFile(InputStream, File) => @Files.transfer($1, @FileUtils.withFolders($2), "REPLACE_EXISTING")
  static void moveFile(File, File) => @Files.move($1, @FileUtils.withFolders($2))
  static void forceMkdir(File) => @Files.createDirectories($1)
  static void copyFileToDirectory(File, File)
  static long copyFile(File, OutputStream) => @Files.transfer($1, $2)
  static void forceDelete|deleteDirectory(File)
  static boolean deleteQuietly(File)
}

class FilenameUtils {
  static String getName|getBaseName|getExtension|removeExtension(String)
}

package org.apache.commons.codec.binary from kingpost/java

class Base64 {
  new() => @Base64.BASIC
  byte[] encode(byte[])
  String encodeToString(byte[])
  byte[] decode(String|byte[]) => @Base64.decodeLeniently($1)
  static byte[] encodeBase64(byte[]) => @Base64.BASIC.encode($1)
  static String encodeBase64String(byte[]) => @Base64.BASIC.encodeToString($1)
  static String encodeBase64URLSafeString(byte[]) => @Base64.URL.withoutPadding().encodeToString($1)
  static byte[] decodeBase64(String|byte[]) => @Base64.decodeLeniently($1)
}

class Hex {
  static String encodeHexString(byte[]) => @Hex.encode($1)
  static char[] encodeHex(byte[]) => @Hex.encode($1).split("")
  static byte[] decodeHex(char[]) => @Hex.decode($1.join(""))
}

package org.apache.commons.codec.digest from kingpost/java

class DigestUtils as MessageDigest {
  ${Object.entries(DIGESTS).map(digest).join("")}
}
`;

function converter([name, parse]: [string, string]): string {
  return `
class ${name} implements Converter as ConvertUtils {
  type: @Converter
  new(Object) => @ConvertUtils.withFallback(${parse}, $1)
}
`;
}

function digest([name, algorithm]: [string, string]): string {
  return `
  static byte[] ${name}(String|byte[]) => @MessageDigest.of("${algorithm}", $1)
  static String ${name}Hex(String|byte[]) => @Hex.encode(@MessageDigest.of("${algorithm}", $1))`;
}

function collectionUtilities(root: string): string {
  return `
package ${root} from kingpost/java

function Predicate<T> {
  boolean evaluate(T)
}

function Transformer<T, R> as JavaFunction {
  R transform(T)
}

function Closure<T> as Consumer {
  void execute(T)
}

function Factory<T> as Supplier {
  T create()
}

class CollectionUtils {
  static boolean isEmpty|isNotEmpty(Collection<Object>)
  static int size(Object)
  static <T> boolean addIgnoreNull(Collection<T>, T)
  static <T> void forAllDo(Collection<T>, Closure<T>) => $1?.forEach($2)
  static <T> boolean addAll(Collection<T>, T[]|Iterable<T>|Iterator<T>|Enumeration<T>) => $1.addAll($2)
  static <T> Collection<T> select(Collection<T>, Predicate<T>)
  static <T> T find(Collection<T>, Predicate<T>)
  static <T> boolean filter(Collection<T>, Predicate<T>)
  static <T, R> Collection<R> collect(Collection<T>, Transformer<T, R>)
  static <T> Collection<T> union|intersection|disjunction|subtract(Collection<T>, Collection<T>)
  static <T> Collection<T> retainAll|removeAll(Collection<T>, Collection<Object>)
  static boolean isEqualCollection(Collection<Object>, Collection<Object>)
  static <T> boolean exists(Collection<T>, Predicate<T>) => @CollectionUtils.select($1, $2).size() > 0
  static <T> int countMatches(Collection<T>, Predicate<T>) => @CollectionUtils.select($1, $2).size()
  static boolean containsAny(Collection<Object>, Collection<Object>) => !@Collections.disjoint($1, $2)
}

class MapUtils as CollectionUtils {
  static boolean isEmpty|isNotEmpty(Map)
  static String getString(Map, Object, String?)
}

class ListUtils as CollectionUtils {
  static <T> List<T> lazyList(List<T>, Factory<T>) => new @LazyList($1, $2)
  static <T> List<T> subtract(List<T>, List<T>)
  static <T> List<T> retainAll|removeAll(Collection<T>, Collection<Object>)
  static <T> List<T> union(List<T>, List<T>) => new @ArrayList([...$1, ...$2])
}

class FactoryUtils as CollectionUtils {
  static <T> Factory<T> instantiateFactory(Class<T>) => () => new $1()
}

class FastHashMap extends HashMap as HashMap {
  type: @HashMap<any, any>
  new()
  void setFast(boolean) => void $1
}

package ${root}.map from kingpost/java

${["LinkedMap", "ListOrderedMap"].map((name) => `class ${name}<K, V> extends LinkedHashMap<K, V> as LinkedHashMap {\nnew()\n}`).join("\n")}

package ${root}.comparators from kingpost/java

class ReverseComparator<T> implements Comparator<T> as Comparators {
  type: @Comparator<$1>
  new() => @Comparators.reversed()
  new(Comparator<T>) => @Comparators.reversed($1)
}

package ${root}.list from kingpost/java

class LazyList {
  static <T> List<T> decorate|lazyList(List<T>, ${root}.Factory<T>) => new @LazyList($1, $2)
}
`;
}
