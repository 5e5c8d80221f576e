/** Runs a request, and gives what sends its answer if that is ready. */
export type Job = () => (() => void) | undefined;

/** No answer is held back for longer than this, plus the time of one request. */
const LONGEST_HOLD_MS = 2;

/**
 * Runs the requests that arrived in one turn of the event loop together, and then sends their answers together.
 * Code that alternates with system calls finds the processor's caches cold each time, and takes up to twice as long.
 */
export class Batches {
  #jobs: Job[] = [];

  add(job: Job): void {
    if (this.#jobs.push(job) === 1) setImmediate(this.runWaiting);
  }

  readonly runWaiting = (): void => {
    const jobs = this.#jobs;
    this.#jobs = [];
    const senders: (() => void)[] = [];
    let deadline = performance.now() + LONGEST_HOLD_MS;
    for (const job of jobs) {
      const send = job();
      if (send) senders.push(send);
      if (job !== jobs.at(-1) && performance.now() < deadline) continue;
      for (const held of senders.splice(0)) held();
      deadline = performance.now() + LONGEST_HOLD_MS;
    }
  };
}
