/**
 * Any hook or getter of an application may be async, and few are. These helpers stay synchronous
 * until they meet a promise, so that the common case pays for no turn of the event loop.
 */
export type MaybeAsync<T> = T | Promise<T>;

export function andThen<T, R>(value: MaybeAsync<T>, next: (value: T) => MaybeAsync<R>): MaybeAsync<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Visits the items one after the other. */
export function forEachInTurn<T>(
  items: readonly T[],
  visit: (item: T, index: number) => unknown,
  from = 0,
): MaybeAsync<void> {
  for (let index = from; index < items.length; index++) {
    const result = visit(items[index] as T, index);
    if (result instanceof Promise) return result.then(() => forEachInTurn(items, visit, index + 1));
  }
}
