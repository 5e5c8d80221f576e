/**
 * Any hook or getter of an application may be async, and few are. These helpers stay synchronous
 * until they meet a promise, so that the common case pays for no turn of the event loop.
 */
export type MaybeAsync<T> = T | Promise<T>;

export function andThen<T, R>(value: MaybeAsync<T>, next: (value: T) => MaybeAsync<R>): MaybeAsync<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/**
 * `pending.then((value) => next(value, ...rest))`, for code that runs for every field or cell. A function that holds a
 * closure allocates at each call, even one that never makes it.
 */
export async function resume<T, Rest extends unknown[], R>(
  pending: Promise<T>,
  next: (value: T, ...rest: Rest) => MaybeAsync<R>,
  ...rest: Rest
): Promise<R> {
  return next(await pending, ...rest);
}

type Visit<T> = (item: T, index: number) => unknown;

/** Visits the items one after the other. */
export function forEachInTurn<T>(items: readonly T[], visit: Visit<T>, from = 0): MaybeAsync<void> {
  for (let index = from; index < items.length; index++) {
    const result = visit(items[index] as T, index);
    if (result instanceof Promise) return goOnAfter(result, items, visit, index + 1);
  }
}

/** A closure in the loop itself would cost an allocation for each item. */
async function goOnAfter<T>(
  pending: Promise<unknown>,
  items: readonly T[],
  visit: Visit<T>,
  from: number,
): Promise<void> {
  await pending;
  return forEachInTurn(items, visit, from);
}

/** `try` and `catch`. */
export function attempt<T>(work: () => MaybeAsync<T>, recover: (error: unknown) => MaybeAsync<T>): MaybeAsync<T> {
  let result: MaybeAsync<T>;
  try {
    result = work();
  } catch (error) {
    return recover(error);
  }
  return result instanceof Promise ? result.catch(recover) : result;
}

/** `try` and `finally`. */
export function ensure(work: () => MaybeAsync<void>, cleanUp: () => MaybeAsync<void>): MaybeAsync<void> {
  let result: MaybeAsync<void>;
  try {
    result = work();
  } catch (error) {
    return andThen(cleanUp(), () => {
      throw error;
    });
  }
  return result instanceof Promise ? result.finally(cleanUp) : cleanUp();
}

/** The body of a function that reads like an async one, with `yield* settled(x)` for `await x`. */
export type Work<T> = Generator<Promise<unknown>, T, unknown>;

export function settled<T>(value: MaybeAsync<T>): Iterable<Promise<unknown>, T, unknown> {
  return value instanceof Promise ? awaited(value) : new Ready(value);
}

function* awaited<T>(promise: Promise<T>): Work<T> {
  return (yield promise) as T;
}

/** An iterator that has already ended with a value. It costs far less than a generator. */
class Ready<T> {
  readonly done = true;

  constructor(readonly value: T) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): this {
    return this;
  }
}

export function drive<T>(work: Work<T>, step = work.next()): MaybeAsync<T> {
  if (step.done) return step.value;
  return step.value.then(
    (value) => drive(work, work.next(value)),
    (error: unknown) => drive(work, work.throw(error)),
  );
}
