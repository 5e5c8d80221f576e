import { currentActivity } from "../../app/environment.js";

/** A request stands for a thread: a value lasts until the request ends. */
export class ThreadLocal<T> {
  readonly #values = new WeakMap<object, T>();

  static withInitial<T>(initialValue: () => T): ThreadLocal<T> {
    return Object.assign(new ThreadLocal<T>(), { initialValue });
  }

  protected initialValue(): T {
    return null as T;
  }

  get(): T {
    if (!this.#values.has(this.#thread())) this.set(this.initialValue());
    return this.#values.get(this.#thread()) as T;
  }

  set(value: T): void {
    this.#values.set(this.#thread(), value);
  }

  remove(): void {
    this.#values.delete(this.#thread());
  }

  #thread(): object {
    return currentActivity() ?? this;
  }
}
