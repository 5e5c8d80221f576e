export const javaLang = String.raw`
package java.lang from kingpost/java

class Object as ObjectClass {
  type: unknown
  instanceof: $1 != null
  cast: $1
  new() => new Object()
  boolean equals(Object) => @equals($this, $1)
  int hashCode() => @hashCode($this)
  String toString() => @stringOf($this)
  protected Object clone() => @shallowCopy($this)
  protected void finalize() => void 0
  Class<Object> getClass() => @classOf($this)
}

class Class<T> as ObjectClass {
  type: @JavaClass
  cast: $1
  static Class<Object> forName(String) => @ClassPath.forName($1)
  static Class<Object> forName(String, boolean, ClassLoader) => @ClassPath.forName($1)
  String getName|getCanonicalName() => @className($this)
  String getSimpleName() => @simpleName($this)
  String toString() => "class " + @className($this)
  hook T newInstance() => @ClassPath.newInstance($this)
  Constructor<T> getConstructor|getDeclaredConstructor() => $this
  T cast(Object) => @cast($1, $this)
  T[] getEnumConstants() => $this.values()
  boolean isArray() => $this === Array
  boolean isInstance(Object) => @isInstance($this, $1)
  boolean isAssignableFrom(Class<Object>) => @isAssignableFrom($this, $1)
  Class<Object> getSuperclass() => @superclassOf($this)
  ClassLoader getClassLoader() => @ClassPath
  URL getResource(String) => @ClassPath.resourceOf($this, $1)
  InputStream getResourceAsStream(String) => @ClassPath.streamOf($this, $1)
}

class ClassLoader as ClassPath {
  static InputStream getSystemResourceAsStream(String) => @ClassPath.getResourceAsStream($1)
  static URL getSystemResource(String) => @ClassPath.getResource($1)
  static ClassLoader getSystemClassLoader() => @ClassPath
  Class<Object> loadClass(String) => $this.forName($1)
  URL getResource(String)
  InputStream getResourceAsStream(String)
}

// There are no threads. This much lets code find its class loader, and wait.
class Thread as ClassPath {
  static Thread currentThread() => @ClassPath
  static async void sleep(long) => @sleep($1)
  ClassLoader getContextClassLoader() => $this
  String getName() => "main"
  void interrupt() => void 0
}

class ThreadLocal<T> {
  new()
  static <S> ThreadLocal<S> withInitial(Supplier<S>)
  protected T initialValue()
  T get()
  void set(T)
  void remove()
}

abstract class Enum<E> implements Comparable<E>, Serializable {
  type: @Enum
  static <T> T valueOf(Class<T>, String) => $1.valueOf($2)
  String name|toString()
  int ordinal()
  int compareTo(Enum<E>)
  Class<E> getDeclaringClass()
}

interface Cloneable {}

interface Comparable<T> {
  type: unknown
  instanceof: @isComparable($1)
  cast: $1
  int compareTo(T) => @compareTo($this, $1)
}

interface Iterable<T> as JavaIterable {
  Iterator<T> iterator()
  void forEach(Consumer<T>) ~> @Awaiting.forEach($this, $1)
}

interface AutoCloseable {
  hook void close()
}

function Runnable {
  void run()
}

class System {
  static PrintStream out, err
  static long currentTimeMillis|nanoTime()
  static String getProperty(String, String?)
  static String setProperty(String, String)
  static String clearProperty|getenv(String)
  static Map<String, String> getenv() => new @HashMap(Object.entries(process.env))
  static Properties getProperties()
  static String lineSeparator() => "\n"
  static void arraycopy(Object, int, Object, int, int) => @Arrays.copy($1, $2, $3, $4, $5)
  static int identityHashCode(Object) => @identityHashCode($1)
  static void gc() => void 0
}

class StackTraceElement {
  String getClassName|getMethodName|getFileName|toString()
  int getLineNumber()
}

package java.lang.reflect from kingpost/java

class Constructor<T> as ObjectClass {
  type: @JavaClass
  hook T newInstance() => @ClassPath.newInstance($this)
}
`;
