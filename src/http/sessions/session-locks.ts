import { HttpError } from "../http-error.js";

/** Lets the requests of each session through one at a time, in the order in which they came. */
export class SessionLocks {
  /** Requests that never wait hold one session at a time. A map that keeps filling and emptying would cost them more. */
  #uncontested: string | undefined;
  /** Has an entry for each other session that is held. */
  readonly #waiting = new Map<string, Set<() => void> | null>();

  constructor(private readonly waitSeconds: number) {}

  isHeld(id: string): boolean {
    return id === this.#uncontested || this.#waiting.has(id);
  }

  /** Gives a promise only if the caller must wait. */
  lock(id: string): Promise<void> | undefined {
    if (!this.isHeld(id)) {
      if (this.#uncontested === undefined) this.#uncontested = id;
      else this.#waiting.set(id, null);
      return undefined;
    }
    if (id === this.#uncontested) this.#uncontested = undefined;
    const queue = this.#waiting.get(id) ?? new Set();
    this.#waiting.set(id, queue);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        queue.delete(wake);
        reject(waitedTooLong(this.waitSeconds));
      }, this.waitSeconds * 1000);
      const wake = () => {
        clearTimeout(timer);
        queue.delete(wake);
        resolve();
      };
      queue.add(wake);
    });
  }

  unlock(id: string): void {
    const wakeNext = this.#waiting.get(id)?.values().next().value;
    if (wakeNext) wakeNext();
    else if (id === this.#uncontested) this.#uncontested = undefined;
    else this.#waiting.delete(id);
  }
}

export function waitedTooLong(seconds: number): HttpError {
  return new HttpError(503, `An earlier request of the session ran for more than ${seconds} seconds.`);
}
