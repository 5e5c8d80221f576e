import type { int, long } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { int32, int64 } from "../language/arithmetic.js";

export class AtomicReference<T> {
  constructor(protected value: T = null as T) {}

  get(): T {
    return this.value;
  }

  set(value: T): void {
    this.value = value;
  }

  getAndSet(value: T): T {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  compareAndSet(expected: T, value: T): boolean {
    const matches = this.value === expected;
    if (matches) this.value = value;
    return matches;
  }

  updateAndGet(update: (value: T) => T): T {
    this.value = update(this.value);
    return this.value;
  }

  toString(): string {
    return toText(this.value);
  }
}

export class AtomicBoolean extends AtomicReference<boolean> {
  constructor(value = false) {
    super(value);
  }
}

abstract class Counter<N extends int | long> extends AtomicReference<N> {
  protected abstract plus(amount: N | int): N;

  addAndGet(amount: N | int): N {
    return this.updateAndGet(() => this.plus(amount));
  }

  getAndAdd(amount: N | int): N {
    return this.getAndSet(this.plus(amount));
  }

  incrementAndGet(): N {
    return this.addAndGet(1);
  }

  decrementAndGet(): N {
    return this.addAndGet(-1);
  }

  getAndIncrement(): N {
    return this.getAndAdd(1);
  }

  getAndDecrement(): N {
    return this.getAndAdd(-1);
  }
}

export class AtomicInteger extends Counter<int> {
  constructor(value: int = 0) {
    super(value);
  }

  protected plus(amount: int): int {
    return int32(this.value + amount);
  }
}

export class AtomicLong extends Counter<long> {
  constructor(value: long = 0n) {
    super(value);
  }

  protected plus(amount: long | int): long {
    return int64(this.value + BigInt(amount));
  }
}
