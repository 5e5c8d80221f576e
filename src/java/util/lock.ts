import { currentActivity } from "../../app/environment.js";
import { IllegalStateException } from "../lang/exceptions.js";

/** A request stands for a thread. A read lock excludes other readers too. */
export class ReentrantLock {
  readonly #waiting: (() => void)[] = [];
  #owner: object | undefined;
  #depth = 0;

  async lock(): Promise<void> {
    if (this.tryLock()) return;
    const waiter = this.#caller();
    await new Promise<void>((resolve) => {
      this.#waiting.push(() => {
        this.#owner = waiter;
        this.#depth = 1;
        resolve();
      });
    });
  }

  tryLock(): boolean {
    this.#owner ??= this.#caller();
    if (this.isHeldByCurrentThread()) this.#depth++;
    return this.isHeldByCurrentThread();
  }

  unlock(): void {
    if (!this.isHeldByCurrentThread()) throw new IllegalStateException("This request does not hold the lock.");
    if (--this.#depth > 0) return;
    this.#owner = undefined;
    this.#waiting.shift()?.();
  }

  isLocked(): boolean {
    return this.#owner !== undefined;
  }

  isHeldByCurrentThread(): boolean {
    return this.#owner === this.#caller();
  }

  #caller(): object {
    return currentActivity() ?? this;
  }
}
