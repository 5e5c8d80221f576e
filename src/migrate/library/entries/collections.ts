export const collections = `
package java.util from kingpost/java

interface Iterator<E> as JavaIterator {
  cast: @asIterator($1)
  boolean hasNext()
  E next()
  void remove()
  void forEachRemaining(Consumer<E>) => new @Stream($this).forEach($1) ~> @Awaiting.forEach($this, $1)
}

interface ListIterator<E> extends Iterator<E> {
  boolean hasPrevious()
  E previous()
  int nextIndex|previousIndex()
  void set|add(E)
}

interface Enumeration<E> {
  cast: @asEnumeration($1)
  boolean hasMoreElements()
  E nextElement()
}

interface Collection<E> extends Iterable<E> {
  cast: @asCollection($1)
  int size()
  boolean isEmpty()
  boolean contains|remove(Object)
  boolean containsAll|removeAll|retainAll(Collection<Object>)
  boolean add(E)
  boolean addAll(Collection<E>)
  boolean removeIf(java.util.function.Predicate<E>) ~> @Awaiting.removeIf($this, $1)
  void clear()
  Object[] toArray()
  <T> T[] toArray(T[])
  Stream<E> stream()
  Stream<E> parallelStream() => $this.stream()
  String toString()
}

abstract class AbstractCollection<E> implements Collection<E> as Collection {
  new()
}

interface List<E> extends Collection<E> {
  cast: @asList($1)
  static <T> List<T> of(T...) => @Collections.listOf($1)
  static <T> List<T> copyOf(Collection<T>) => @Collections.listOf(...$1)
  E get(int)
  E set(int, E)
  E remove(int) => $this.removeAt($1)
  void add(int, E)
  boolean addAll(int, Collection<E>)
  int indexOf|lastIndexOf(Object)
  void replaceAll(UnaryOperator<E>)
  void sort(Comparator<E>) ~> @Awaiting.sort($this, $1)
  List<E> subList(int, int)
  ListIterator<E> listIterator(int?)
  boolean equals(Object)
  int hashCode()
}

abstract class AbstractList<E> implements List<E> {
  new()
}

class ArrayList<E> implements List<E>, Cloneable, Serializable {
  new(int|Collection<E>?)
  void ensureCapacity(int) => void $1
  void trimToSize() => void 0
  Object clone()
}

class Vector<E> implements List<E>, Cloneable, Serializable {
  new(int|Collection<E>?)
  new(int, int) => new @Vector($1)
  E elementAt(int)
  E firstElement|lastElement()
  Enumeration<E> elements()
  void addElement(E)
  void insertElementAt|setElementAt(E, int)
  boolean removeElement(Object) => $this.remove($1)
  void removeElementAt(int) => $this.removeAt($1)
  void removeAllElements() => $this.clear()
  void copyInto(Object[]) => $this.toArray($1)
  int indexOf|lastIndexOf(Object, int)
  int capacity() => $this.size()
  void setSize(int)
  void ensureCapacity(int) => void $1
  void trimToSize() => void 0
  Object clone()
}

class Stack<E> extends Vector<E> {
  new()
  E push(E) => $this.pushItem($1)
  E pop|peek()
  boolean empty() => $this.isEmpty()
  int search(Object)
}

interface Queue<E> extends Collection<E> {
  boolean offer(E)
  E peek|poll()
  E element() => $this.getFirst()
  E remove() => $this.removeFirst()
}

interface Deque<E> extends Queue<E> as LinkedList {
  void addFirst|addLast(E)
  void push|offerFirst(E) => $this.addFirst($1)
  boolean offerLast(E) => $this.offer($1)
  E getFirst|getLast|removeFirst|removeLast|peekLast|pollLast()
  E pop() => $this.removeFirst()
  E peekFirst() => $this.peek()
  boolean removeFirstOccurrence(Object) => $this.remove($1)
  E pollFirst() => $this.poll()
  Iterator<E> descendingIterator()
}

class LinkedList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
  new(Collection<E>?)
  Object clone()
}

class ArrayDeque<E> implements Deque<E>, Serializable {
  new(int|Collection<E>?)
}

class PriorityQueue<E> implements Queue<E>, Serializable {
  new(int|Collection<E>|Comparator<E>?)
  new(int, Comparator<E>)
  Comparator<E> comparator()
}

interface Set<E> extends Collection<E> as JavaSet {
  cast: @asSet($1)
  static <T> Set<T> of(T...) => @Collections.setOf($1)
  static <T> Set<T> copyOf(Collection<T>) => @Collections.setOf(...$1)
  boolean equals(Object)
  int hashCode()
}

abstract class AbstractSet<E> implements Set<E> as JavaSet {
  new()
}

class HashSet<E> implements Set<E>, Cloneable, Serializable {
  new(int|Collection<E>?)
  new(int, float)
  Object clone()
}

class LinkedHashSet<E> extends HashSet<E> {
  new(int|Collection<E>?)
  new(int, float)
}

interface SortedSet<E> extends Set<E> as TreeSet {
  Comparator<E> comparator()
  E first|last()
  SortedSet<E> headSet|tailSet(E)
  SortedSet<E> subSet(E, E)
}

interface NavigableSet<E> extends SortedSet<E> as TreeSet {
  E ceiling|higher|floor|lower(E)
  E pollFirst|pollLast()
  NavigableSet<E> headSet|tailSet(E, boolean)
  NavigableSet<E> subSet(E, boolean, E, boolean)
  NavigableSet<E> descendingSet()
  Iterator<E> descendingIterator()
}

class TreeSet<E> implements NavigableSet<E>, Cloneable, Serializable {
  new(Collection<E>|Comparator<E>?)
  Object clone()
}

class EnumSet<E> extends TreeSet<E> as TreeSet {
  static <T> EnumSet<T> of(T...) => new @TreeSet([$1])
  static <T> EnumSet<T> allOf(Class<T>) => new @TreeSet($1.values())
  static <T> EnumSet<T> noneOf(Class<T>) => new @TreeSet()
  static <T extends Enum<T>> EnumSet<T> range(T, T) => @Collections.enumRange($1, $2)
  static <T> EnumSet<T> copyOf(Collection<T>) => new @TreeSet($1)
}

class Collections {
  static List EMPTY_LIST => @Collections.listOf()
  static Set EMPTY_SET => @Collections.setOf()
  static Map EMPTY_MAP => @Collections.mapOf()
  static <T> List<T> emptyList() => @Collections.listOf()
  static <T> Set<T> emptySet() => @Collections.setOf()
  static <K, V> Map<K, V> emptyMap() => @Collections.mapOf()
  static <T> Iterator<T> emptyIterator() => @iteratorOf([])
  static <T> Enumeration<T> emptyEnumeration() => @iteratorOf([])
  static <T> List<T> singletonList(T) => @Collections.listOf($1)
  static <T> Set<T> singleton(T) => @Collections.setOf($1)
  static <K, V> Map<K, V> singletonMap(K, V) => @Collections.mapOf($1, $2)
  static <T> List<T> nCopies(int, T)
  static <T> List<T> unmodifiableList(List<T>)
  static <T> Set<T> unmodifiableSet(Set<T>)
  static <T> Collection<T> unmodifiableCollection(Collection<T>)
  static <K, V> Map<K, V> unmodifiableMap(Map<K, V>)
  // Unlike the others, these two can be changed after all.
  static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T>) => $1
  static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, V>) => $1
  static <T> List<T> synchronizedList(List<T>) => $1
  static <T> Set<T> synchronizedSet(Set<T>) => $1
  static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T>) => $1
  static <T> Collection<T> synchronizedCollection(Collection<T>) => $1
  static <K, V> Map<K, V> synchronizedMap(Map<K, V>) => $1
  static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V>) => $1
  static <T> Set<T> newSetFromMap(Map<T, Boolean>)
  static <T> Enumeration<T> enumeration(Collection<T>) => @iteratorOf($1)
  static <T> ArrayList<T> list(Enumeration<T>) => new @ArrayList(@iterate($1))
  static <T> boolean addAll(Collection<T>, T...) => $1.addAll([$2])
  static <T> void sort(List<T>) => $1.sort()
  static <T> void sort(List<T>, Comparator<T>) => $1.sort($2) ~> @Awaiting.sort($1, $2)
  static <T> void reverse(List<T>) => $1.reverse()
  static <T> void fill(List<T>, T) => $1.fill($2)
  static <T> void shuffle(List<T>, Random?)
  static <T> void swap(List<T>, int, int)
  static <T> void rotate(List<T>, int)
  static <T> void copy(List<T>, List<T>)
  static <T> boolean replaceAll(List<T>, T, T)
  static <T> T min|max(Collection<T>, Comparator<T>?)
  static <T> int binarySearch(List<T>, T, Comparator<T>?)
  static int frequency(Collection<Object>, Object)
  static boolean disjoint(Collection<Object>, Collection<Object>)
  static <T> Comparator<T> reverseOrder() => @Comparators.reversed()
  static <T> Comparator<T> reverseOrder(Comparator<T>) => @Comparators.reversed($1)
}

class Arrays {
  static <T> List<T> asList(T...) => @Arrays.asList([$1])
  static <T> Stream<T> stream(T[]) => new @Stream($1)
  static <T> Stream<T> stream(T[], int, int) => new @Stream(@Arrays.copyOfRange($1, $2, $3))
  static IntStream stream(int[]) => @NumberStream.ofInts($1)
  static LongStream stream(long[]) => @NumberStream.ofLongs($1)
  static DoubleStream stream(double[]) => @NumberStream.ofDoubles($1)
  static String toString(Object[]|int[]|long[]|short[]|byte[]|char[]|boolean[])
  static String toString(double[]) => @Arrays.toString($1, @doubleToString)
  static String toString(float[]) => @Arrays.toString($1, @floatToString)
  static String deepToString(Object[])
  static String deepToString(double[][]) => @Arrays.deepToString($1, @doubleToString)
  static String deepToString(float[][]) => @Arrays.deepToString($1, @floatToString)
  static int hashCode(Object[]|int[]|long[]|short[]|byte[]|char[]|boolean[])
  static int hashCode(double[]) => @Arrays.hashCode($1?.map(@boxDouble) ?? null)
  static int deepHashCode(Object[])
  static boolean equals|deepEquals(Object[], Object[])
  static <T> T[] copyOf(T[], int)
  static <T> T[] copyOfRange(T[], int, int)
  static <T> void sort(T[], Comparator<T>?)
  static <T> void sort(T[], int, int) => @Arrays.sortRange($1, $2, $3)
  static <T> void sort(T[], int, int, Comparator<T>) => @Arrays.sortRange($1, $2, $3, $4)
  static <T> int binarySearch(T[], T, Comparator<T>?)
  static <T> void fill(T[], T) => $1.fill($2)
  static <T> void fill(T[], int, int, T) => @Arrays.fillRange($1, $2, $3, $4)
  ${primitiveArrays({ int: "0", long: "0n", short: "0", byte: "0", double: "0", float: "0", char: '"\\0"', boolean: "false" })}
}

package java.util.concurrent from kingpost/java

class CopyOnWriteArrayList<E> implements List<E>, Serializable {
  new(Collection<E>|E[]?)
  boolean addIfAbsent(E)
}

class ConcurrentLinkedQueue<E> implements Queue<E>, Serializable as LinkedList {
  new(Collection<E>?)
}
`;

/** Takes each primitive type with its default value. */
function primitiveArrays(defaults: Readonly<Record<string, string>>): string {
  const describe = ([type, zero]: [string, string]) => `
  static boolean equals(${type}[], ${type}[])
  static ${type}[] copyOf(${type}[], int) => @Arrays.copyOf($1, $2, ${zero})
  static ${type}[] copyOfRange(${type}[], int, int) => @Arrays.copyOfRange($1, $2, $3, ${zero})
  static void sort(${type}[])
  static void sort(${type}[], int, int) => @Arrays.sortRange($1, $2, $3)
  static int binarySearch(${type}[], ${type})
  static void fill(${type}[], ${type}) => $1.fill($2)
  static void fill(${type}[], int, int, ${type}) => @Arrays.fillRange($1, $2, $3, $4)`;
  return Object.entries(defaults).map(describe).join("");
}
