export const concurrency = `
package java.util from kingpost/java

class Timer {
  new(String|boolean?)
  new(String, boolean)
  void schedule(TimerTask, long|Date, long?)
  void scheduleAtFixedRate(TimerTask, long|Date, long)
  void cancel()
  int purge() => 0
}

abstract class TimerTask {
  new()
  hook void run()
  boolean cancel()
}

package java.util.concurrent.locks from kingpost/java

interface Lock as ReentrantLock {
  async void lock()
  boolean tryLock()
  void unlock()
}

class ReentrantLock implements Lock {
  new()
  new(boolean) => new @ReentrantLock()
  boolean isLocked|isHeldByCurrentThread()
}

interface ReadWriteLock as ReentrantLock {
  Lock readLock|writeLock() => $this
}

class ReentrantReadWriteLock implements ReadWriteLock as ReentrantLock {
  new()
}

package java.util.concurrent.atomic from kingpost/java

class AtomicReference<V> {
  new(V?)
  V get()
  void set(V)
  V getAndSet(V)
  V updateAndGet(UnaryOperator<V>)
  boolean compareAndSet(V, V)
}

class AtomicBoolean {
  new(boolean?)
  boolean get()
  void set(boolean)
  boolean getAndSet(boolean)
  boolean compareAndSet(boolean, boolean)
}

${counter("AtomicInteger", "int")}
${counter("AtomicLong", "long")}
`;

function counter(name: string, primitive: string): string {
  return `
class ${name} implements Serializable {
  new(${primitive}?)
  ${primitive} get|incrementAndGet|decrementAndGet|getAndIncrement|getAndDecrement()
  ${primitive} ${primitive}Value() => $this.get()
  ${primitive} addAndGet|getAndAdd|getAndSet(${primitive})
  void set(${primitive})
  boolean compareAndSet(${primitive}, ${primitive})
}`;
}
