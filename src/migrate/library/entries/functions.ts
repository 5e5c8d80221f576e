export const functions = `
package java.util from kingpost/java

function Comparator<T> {
  int compare(T, T)
  Comparator<T> reversed() => @Comparators.reversed($this)
  Comparator<T> thenComparing(Comparator<T>) => @Comparators.chain($this, $1)
  <U> Comparator<T> thenComparing(Function<T, U>) => @Comparators.thenComparing($this, $1)
  <U> Comparator<T> thenComparing(Function<T, U>, Comparator<U>) => @Comparators.thenComparing($this, $1, $2)
  Comparator<T> thenComparingInt(ToIntFunction<T>) => @Comparators.thenComparing($this, $1)
  Comparator<T> thenComparingLong(ToLongFunction<T>) => @Comparators.thenComparing($this, $1)
  Comparator<T> thenComparingDouble(ToDoubleFunction<T>) => @Comparators.thenComparing($this, $1)
  static <A, U> Comparator<A> comparing(Function<A, U>) => @Comparators.comparing($1)
  static <A, U> Comparator<A> comparing(Function<A, U>, Comparator<U>) => @Comparators.comparing($1, $2)
  static <A> Comparator<A> comparingInt(ToIntFunction<A>) => @Comparators.comparing($1)
  static <A> Comparator<A> comparingLong(ToLongFunction<A>) => @Comparators.comparing($1)
  static <A> Comparator<A> comparingDouble(ToDoubleFunction<A>) => @Comparators.comparing($1)
  static <A> Comparator<A> naturalOrder() => @Comparators.naturalOrder()
  static <A> Comparator<A> reverseOrder() => @Comparators.reversed()
  static <A> Comparator<A> nullsFirst|nullsLast(Comparator<A>) => @Comparators.$name($1)
}

package java.util.concurrent from kingpost/java

function Callable<V> as Supplier {
  V call()
}

package java.util.function from kingpost/java

function Supplier<T> {
  T get()
}

function BooleanSupplier as Supplier {
  type: @Supplier<boolean>
  boolean getAsBoolean()
}

function Consumer<T> {
  void accept(T)
  Consumer<T> andThen(Consumer<T>) => @Functions.both($this, $1)
}

function BiConsumer<T, U> {
  void accept(T, U)
}

function Predicate<T> {
  boolean test(T)
  Predicate<T> and|or(Predicate<T>) => @Functions.$name($this, $1)
  Predicate<T> negate() => @Functions.not($this)
  static <A> Predicate<A> not(Predicate<A>) => @Functions.not($1)
}

function BiPredicate<T, U> {
  boolean test(T, U)
}

function Function<T, R> as JavaFunction {
  R apply(T)
  <V> Function<T, V> andThen(Function<R, V>) => @Functions.andThen($this, $1)
  <V> Function<V, R> compose(Function<V, T>) => @Functions.compose($this, $1)
  static <A> Function<A, A> identity() => @Functions.identity()
}

function BiFunction<T, U, R> {
  R apply(T, U)
  <V> BiFunction<T, U, V> andThen(Function<R, V>) => @Functions.andThen($this, $1)
}

function UnaryOperator<T> extends Function<T, T> {
  static <A> UnaryOperator<A> identity() => @Functions.identity()
}

function BinaryOperator<T> extends BiFunction<T, T, T> {}

${primitiveFunctions("Int", "int", "number")}
${primitiveFunctions("Long", "long", "bigint")}
${primitiveFunctions("Double", "double", "number")}
`;

function primitiveFunctions(kind: string, primitive: string, type: string): string {
  return `
function ${kind}Supplier as Supplier {
  type: @Supplier<${type}>
  ${primitive} getAs${kind}()
}

function ${kind}Consumer as Consumer {
  type: @Consumer<${type}>
  void accept(${primitive})
}

function ${kind}Predicate as Predicate {
  type: @Predicate<${type}>
  boolean test(${primitive})
}

function ${kind}Function<R> as JavaFunction {
  type: @JavaFunction<${type}, $1>
  R apply(${primitive})
}

function To${kind}Function<T> as JavaFunction {
  type: @JavaFunction<$1, ${type}>
  ${primitive} applyAs${kind}(T)
}

function ${kind}UnaryOperator as UnaryOperator {
  type: @UnaryOperator<${type}>
  ${primitive} applyAs${kind}(${primitive})
}

function ${kind}BinaryOperator as BinaryOperator {
  type: @BinaryOperator<${type}>
  ${primitive} applyAs${kind}(${primitive}, ${primitive})
}`;
}
