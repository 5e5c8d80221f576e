import { AsyncLocalStorage } from "node:async_hooks";
import type { MaybeAsync } from "./maybe-async.js";

/**
 * Java's constructors and static initialisers may wait for a database, and JavaScript's cannot.
 * A translated one leaves the rest of its work here, and whoever needs the object waits for that.
 */
const unfinished = new WeakMap<object, Promise<void>>();

/** An initialiser may come back to its own class through another, and must not wait for itself. */
const underConstruction = new AsyncLocalStorage<readonly object[]>();

/** Runs `rest` after what the constructors of the superclasses have left. `target` is an object or a class. */
export function continueConstruction(target: object, rest: () => Promise<void>): void {
  const earlier = unfinished.get(target);
  const nested = [...(underConstruction.getStore() ?? []), target];
  const work = underConstruction.run(nested, () => (earlier ? earlier.then(rest) : rest()));
  unfinished.set(target, work);
  work.then(
    () => unfinished.get(target) === work && unfinished.delete(target),
    // The failure stays in `unfinished`, for `constructed` to pass on.
    () => undefined,
  );
}

/** The object or class, once it and the classes that it comes from are ready for use. */
export function constructed<T extends object>(target: T): MaybeAsync<T> {
  const waits: Promise<void>[] = [];
  for (let part: object | null = target; part !== null; part = originOf(part)) {
    const work = unfinished.get(part);
    if (work && !underConstruction.getStore()?.includes(part)) waits.push(work);
  }
  return waits.length === 0 ? target : Promise.all(waits).then(() => target);
}

function originOf(part: object): object | null {
  const prototype: object | null = Object.getPrototypeOf(part);
  if (typeof part !== "function") return prototype?.constructor ?? null;
  return prototype === Function.prototype ? null : prototype;
}
