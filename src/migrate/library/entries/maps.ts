export const maps = `
package java.util from kingpost/java

interface Map<K, V> as JavaMap {
  cast: @asMap($1)
  static <A, B> Map<A, B> of() => @Collections.mapOf()
  static <A, B> Map<A, B> of(A, B) => @Collections.mapOf($1, $2)
  static <A, B> Map<A, B> of(A, B, A, B) => @Collections.mapOf($1, $2, $3, $4)
  static <A, B> Map<A, B> of(A, B, A, B, A, B) => @Collections.mapOf($1, $2, $3, $4, $5, $6)
  static <A, B> Map<A, B> of(A, B, A, B, A, B, A, B) => @Collections.mapOf($1, $2, $3, $4, $5, $6, $7, $8)
  static <A, B> Map.Entry<A, B> entry(A, B) => new @MapEntry($1, $2)
  int size|hashCode()
  boolean isEmpty()
  boolean containsKey|containsValue|equals(Object)
  V get|remove(Object)
  V getOrDefault(Object, V)
  boolean remove(Object, Object) => $this.removeIfEqual($1, $2)
  boolean replace(K, V, V) => $this.replaceIfEqual($1, $2, $3)
  V put|putIfAbsent|replace(K, V)
  void putAll(Map<K, V>)
  void clear()
  V computeIfAbsent(K, Function<K, V>) ~> @Awaiting.computeIfAbsent($this, $1, $2)
  V computeIfPresent|compute(K, BiFunction<K, V, V>)
  V merge(K, V, BiFunction<V, V, V>)
  void replaceAll(BiFunction<K, V, V>)
  void forEach(BiConsumer<K, V>) ~> @Awaiting.forEachEntry($this, $1)
  Set<K> keySet()
  Collection<V> values()
  Set<Map.Entry<K, V>> entrySet()
  String toString()
}

interface Map.Entry<K, V> as MapEntry {
  cast: @asEntry($1)
  static <A, B> Comparator<Map.Entry<A, B>> comparingByKey(Comparator<A>?)
  static <A, B> Comparator<Map.Entry<A, B>> comparingByValue(Comparator<B>?)
  K getKey()
  V getValue()
  V setValue(V)
}

abstract class AbstractMap<K, V> implements Map<K, V> as JavaMap {}

class AbstractMap.SimpleEntry<K, V> implements Map.Entry<K, V> as MapEntry {
  new(K, V)
}

class AbstractMap.SimpleImmutableEntry<K, V> implements Map.Entry<K, V> as MapEntry {
  new(K, V)
}

class HashMap<K, V> implements Map<K, V>, Cloneable, Serializable {
  new(int|Map<K, V>?)
  new(int, float)
  Object clone()
}

class LinkedHashMap<K, V> extends HashMap<K, V> {
  new(int|Map<K, V>?)
  new(int, float, boolean?)
  protected boolean removeEldestEntry(Map.Entry<K, V>)
}

// Its entries are never collected.
class WeakHashMap<K, V> implements Map<K, V> as HashMap {
  new(int|Map<K, V>?)
}

abstract class Dictionary<K, V> as Hashtable {
  int size()
  boolean isEmpty()
  V get|remove(Object)
  V put(K, V)
  Enumeration<K> keys()
  Enumeration<V> elements()
}

class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
  new(int|Map<K, V>?)
  new(int, float)
  boolean contains(Object)
  Object clone()
}

class Properties extends Hashtable<Object, Object> {
  new(Properties?)
  protected Properties defaults
  String getProperty(String, String?)
  Object setProperty(String, String)
  Set<String> stringPropertyNames()
  Enumeration<Object> propertyNames()
  void load(InputStream|Reader)
  void store(OutputStream|Writer, String)
}

interface SortedMap<K, V> extends Map<K, V> as TreeMap {
  Comparator<K> comparator()
  K firstKey|lastKey()
  SortedMap<K, V> headMap|tailMap(K)
  SortedMap<K, V> subMap(K, K)
}

interface NavigableMap<K, V> extends SortedMap<K, V> as TreeMap {
  Map.Entry<K, V> firstEntry|lastEntry|pollFirstEntry|pollLastEntry()
  Map.Entry<K, V> ceilingEntry|higherEntry|floorEntry|lowerEntry(K)
  K ceilingKey|higherKey|floorKey|lowerKey(K)
  NavigableMap<K, V> headMap|tailMap(K, boolean)
  NavigableMap<K, V> subMap(K, boolean, K, boolean)
  NavigableMap<K, V> descendingMap()
  NavigableSet<K> navigableKeySet|descendingKeySet()
}

class TreeMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
  new(Map<K, V>|Comparator<K>?)
  Object clone()
}

class EnumMap<K, V> implements Map<K, V>, Serializable as TreeMap {
  new(Class<K>) => new @TreeMap()
  new(Map<K, V>)
}

package java.util.concurrent from kingpost/java

interface ConcurrentMap<K, V> extends Map<K, V> as ConcurrentHashMap {}

class ConcurrentHashMap<K, V> implements ConcurrentMap<K, V>, Serializable {
  new(int|Map<K, V>?)
  static <T> Set<T> newKeySet() => @Collections.newSetFromMap(new @ConcurrentHashMap())
  boolean contains(Object)
  Enumeration<K> keys()
  Enumeration<V> elements()
}
`;
