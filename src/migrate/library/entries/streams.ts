export const streams = `
package java.util from kingpost/java

class Optional<T> {
  static <A> Optional<A> empty()
  static <A> Optional<A> of|ofNullable(A)
  boolean isPresent|isEmpty()
  T get|orElseThrow()
  T orElse(T)
  T orElseGet(Supplier<T>) ~> @Awaiting.orElseGet($this, $1)
  <X> T orElseThrow(Supplier<X>)
  void ifPresent(Consumer<T>) ~> @Awaiting.ifPresent($this, $1)
  void ifPresentOrElse(Consumer<T>, Runnable)
  Optional<T> filter(java.util.function.Predicate<T>) ~> @Awaiting.filterOptional($this, $1)
  <U> Optional<U> map(Function<T, U>) ~> @Awaiting.mapOptional($this, $1)
  <U> Optional<U> flatMap(Function<T, Optional<U>>) ~> @Awaiting.flatMapOptional($this, $1)
}

package java.util.stream from kingpost/java

interface Stream<T> {
  static <A> Stream<A> of(A...)
  static <A> Stream<A> empty() => @Stream.of()
  static <A> Stream<A> concat(Stream<A>, Stream<A>)
  static <A> Stream<A> iterate(A, UnaryOperator<A>)
  static <A> Stream<A> generate(Supplier<A>)
  Stream<T> filter(java.util.function.Predicate<T>) ~> @Awaiting.filter($this, $1)
  Stream<T> peek(Consumer<T>)
  Stream<T> distinct|sorted()
  Stream<T> sorted(Comparator<T>) ~> @Awaiting.sorted($this, $1)
  Stream<T> limit|skip(long)
  Stream<T> parallel|sequential() => $this
  <R> Stream<R> map(Function<T, R>) ~> @Awaiting.map($this, $1)
  <R> Stream<R> flatMap(Function<T, Stream<R>>) ~> @Awaiting.flatMap($this, $1)
  IntStream mapToInt(ToIntFunction<T>) ~> @Awaiting.map($this, $1).then(@NumberStream.ofInts)
  LongStream mapToLong(ToLongFunction<T>) ~> @Awaiting.map($this, $1).then(@NumberStream.ofLongs)
  DoubleStream mapToDouble(ToDoubleFunction<T>) ~> @Awaiting.map($this, $1).then(@NumberStream.ofDoubles)
  void forEach|forEachOrdered(Consumer<T>) => $this.forEach($1) ~> @Awaiting.forEach($this, $1)
  <R, A> R collect(Collector<T, A, R>)
  <R> R collect(Supplier<R>, BiConsumer<R, T>, BiConsumer<R, R>) => $this.collectInto($1, $2, $3)
  List<T> toList() => @Collections.listOf(...$this)
  Object[] toArray()
  <A> A[] toArray(IntFunction<A[]>) => $this.toArray($1) as any[]
  Optional<T> reduce(BinaryOperator<T>)
  T reduce(T, BinaryOperator<T>) => $this.fold($1, $2)
  <U> U reduce(U, BiFunction<U, T, U>, BinaryOperator<U>) => $this.fold($1, $2, $3)
  Optional<T> min|max(Comparator<T>)
  Optional<T> findFirst|findAny() => $this.findFirst()
  long count()
  boolean anyMatch|allMatch|noneMatch(java.util.function.Predicate<T>) ~> @Awaiting.$name($this, $1)
  Iterator<T> iterator()
  IntStream flatMapToInt(Function<T, IntStream>) => @NumberStream.ofInts($this.flatMap($1))
}

interface Collector<T, A, R> {
  erased
  type: @Collector<$1, $3>
}

class Collectors {
  static <T> Collector<T, Object, List<T>> toList()
  static <T> Collector<T, Object, Set<T>> toSet()
  static <T, C extends Collection<T>> Collector<T, Object, C> toCollection(Supplier<C>)
  static Collector<CharSequence, Object, String> joining(String?)
  static Collector<CharSequence, Object, String> joining(String, String, String)
  static <T, K, V> Collector<T, Object, Map<K, V>> toMap(Function<T, K>, Function<T, V>, BinaryOperator<V>?)
  static <T, K, V, M extends Map<K, V>> Collector<T, Object, M> toMap(Function<T, K>, Function<T, V>, BinaryOperator<V>, Supplier<M>)
  static <T, K> Collector<T, Object, Map<K, List<T>>> groupingBy(Function<T, K>)
  static <T, K, A, D> Collector<T, Object, Map<K, D>> groupingBy(Function<T, K>, Collector<T, A, D>)
  static <T, K, A, D, M extends Map<K, D>> Collector<T, Object, M> groupingBy(Function<T, K>, Supplier<M>, Collector<T, A, D>) => @Collectors.groupingInto($1, $2, $3)
  static <T> Collector<T, Object, Map<Boolean, List<T>>> partitioningBy(java.util.function.Predicate<T>)
  static <T, A, D> Collector<T, Object, Map<Boolean, D>> partitioningBy(java.util.function.Predicate<T>, Collector<T, A, D>)
  static <T> Collector<T, Object, Long> counting()
  static <T> Collector<T, Object, IntSummaryStatistics> summarizingInt(ToIntFunction<T>)
  static <T> Collector<T, Object, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<T>)
  static <T> Collector<T, Object, Integer> summingInt(ToIntFunction<T>)
  static <T> Collector<T, Object, Long> summingLong(ToLongFunction<T>)
  static <T> Collector<T, Object, Double> summingDouble(ToDoubleFunction<T>)
  static <T> Collector<T, Object, Double> averagingInt(ToIntFunction<T>) => @Collectors.averaging($1)
  static <T> Collector<T, Object, Double> averagingLong(ToLongFunction<T>) => @Collectors.averaging($1)
  static <T> Collector<T, Object, Double> averagingDouble(ToDoubleFunction<T>) => @Collectors.averaging($1)
  static <T> Collector<T, Object, Optional<T>> minBy|maxBy(Comparator<T>)
  static <T> Collector<T, Object, Optional<T>> reducing(BinaryOperator<T>)
  static <T> Collector<T, Object, T> reducing(T, BinaryOperator<T>) => @Collectors.folding($1, @Functions.identity(), $2)
  static <T, U> Collector<T, Object, U> reducing(U, Function<T, U>, BinaryOperator<U>) => @Collectors.folding($1, $2, $3)
  static <T, U, A, R> Collector<T, Object, R> mapping(Function<T, U>, Collector<U, A, R>)
  static <T, A, U, R> Collector<T, Object, R> collectingAndThen(Collector<T, A, U>, Function<U, R>)
}

interface IntStream as NumberStream {
  ${numberStream("Int", "int", "number")}
  static IntStream range|rangeClosed(int, int)
  Stream<Integer> boxed() => $this
  LongStream asLongStream() => $this.mapToLong(BigInt)
  LongStream mapToLong(IntToLongFunction)
  DoubleStream mapToDouble(IntToDoubleFunction)
  DoubleStream asDoubleStream() => @NumberStream.ofDoubles($this)
}

interface LongStream as NumberStream {
  ${numberStream("Long", "long", "bigint")}
  Stream<Long> boxed() => $this
  static LongStream range|rangeClosed(long, long) => @NumberStream.$name(Number($1), Number($2)).mapToLong(BigInt)
}

interface DoubleStream as NumberStream {
  ${numberStream("Double", "double", "number")}
  Stream<Double> boxed() => $this.map((value) => @boxDouble(value))
}

package java.util.function from kingpost/java

function IntToLongFunction as JavaFunction {
  type: @JavaFunction<number, bigint>
  long applyAsLong(int)
}

function IntToDoubleFunction as JavaFunction {
  type: @JavaFunction<number, number>
  double applyAsDouble(int)
}

package java.util from kingpost/java

${numberResults("Int", "int", "number")}
${numberResults("Long", "long", "bigint")}
${numberResults("Double", "double", "number")}
`;

function numberStream(kind: string, primitive: string, type: string): string {
  return `
  type: @NumberStream<${type}>
  static ${kind}Stream of(${primitive}...) => @NumberStream.of${kind}s([$1])
  ${kind}Stream filter(${kind}Predicate)
  ${kind}Stream map(${kind}UnaryOperator) => $this.mapTo${kind}($1)
  ${kind}Stream distinct|sorted()
  ${kind}Stream limit|skip(long)
  <U> Stream<U> mapToObj(${kind}Function<U>) => $this.map($1) ~> @Awaiting.map($this, $1)
  void forEach(${kind}Consumer) ~> @Awaiting.forEach($this, $1)
  boolean anyMatch|allMatch|noneMatch(${kind}Predicate)
  ${primitive} sum()
  ${primitive} reduce(${primitive}, ${kind}BinaryOperator) => $this.fold($1, $2)
  ${primitive}[] toArray()
  Optional${kind} reduce(${kind}BinaryOperator)
  ${kind}Stream peek(${kind}Consumer)
  static ${kind}Stream empty() => @NumberStream.of${kind}s([])
  static ${kind}Stream iterate(${primitive}, ${kind}UnaryOperator) => @NumberStream.of${kind}s(@Stream.iterate($1, $2))
  long count()
  Optional${kind} min|max|findFirst()
  OptionalDouble average()
  ${kind}SummaryStatistics summaryStatistics()`;
}

function numberResults(kind: string, primitive: string, type: string): string {
  return `
class Optional${kind} as Optional {
  type: @Optional<${type}>
  static Optional${kind} empty()
  static Optional${kind} of(${primitive})
  boolean isPresent()
  void ifPresent(${kind}Consumer)
  ${primitive} getAs${kind}() => $this.get()
  ${primitive} orElse(${primitive})
}

class ${kind}SummaryStatistics as SummaryStatistics {
  type: @SummaryStatistics<${type}>
  long getCount()
  ${primitive === "int" ? "long getSum() => BigInt($this.getSum())" : `${primitive} getSum()`}
  ${primitive} getMin|getMax()
  double getAverage()
}`;
}
