import { AsyncLocalStorage } from "node:async_hooks";
import { notNull } from "./boxes.js";

/**
 * `synchronized` around code that awaits:
 * `const lock = hold(await acquire(this)); try { … } finally { lock.release(); }`
 */
export interface Lock {
  readonly monitor: unknown;
  readonly held: boolean;
  release(): void;
}

/** For each monitor in use, the release of the last lock in its queue. */
const queues = new Map<unknown, Promise<void>>();

/** The locks of the running chain of calls, which stands for Java's thread. */
const ownLocks = new AsyncLocalStorage<readonly Lock[]>();

export async function acquire(monitor: unknown): Promise<Lock> {
  notNull(monitor);
  const reentered = ownLocks.getStore()?.some((lock) => lock.held && lock.monitor === monitor);
  if (reentered) return { monitor, held: false, release() {} };

  const earlier = queues.get(monitor);
  let letNextIn = (): void => {};
  const released = new Promise<void>((resolve) => {
    letNextIn = resolve;
  });
  queues.set(monitor, released);
  await earlier;
  const lock = {
    monitor,
    held: true,
    release(): void {
      lock.held = false;
      if (queues.get(monitor) === released) queues.delete(monitor);
      letNextIn();
    },
  };
  return lock;
}

/** A step of its own, because only after its `await` does the caller run in a context that nobody shares. */
export function hold(lock: Lock): Lock {
  ownLocks.enterWith([...(ownLocks.getStore() ?? []).filter(({ held }) => held), lock]);
  return lock;
}
