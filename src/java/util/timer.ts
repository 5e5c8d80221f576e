import { currentEnvironment, runAs } from "../../app/environment.js";
import { getLogger } from "../../logging/get-logger.js";
import type { long } from "../../values/java-types.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { IllegalArgumentException, IllegalStateException } from "../lang/exceptions.js";

/** `setTimeout` fires at once for anything longer. */
const LONGEST_WAIT = 2 ** 31 - 1;

export abstract class TimerTask {
  #cancelled = false;

  abstract run(): MaybeAsync<void>;

  static isCancelled(task: TimerTask): boolean {
    return task.#cancelled;
  }

  cancel(): boolean {
    const wasActive = !this.#cancelled;
    this.#cancelled = true;
    return wasActive;
  }
}

/** Runs its tasks one at a time, until it is cancelled, a task fails or the application closes. */
export class Timer {
  readonly #environment = currentEnvironment();
  readonly #timeouts = new Set<NodeJS.Timeout>();
  #lastRun = Promise.resolve();
  #cancelled = false;

  constructor(..._nameAndDaemon: (string | boolean)[]) {
    this.#environment?.onClose(() => {
      this.cancel();
      return this.#lastRun;
    });
  }

  /** Each repetition is timed from the start of the run before. */
  schedule(task: TimerTask, first: long | Date, period?: long): void {
    this.#plan(task, first, period, () => Date.now());
  }

  /** Late runs are made up for. */
  scheduleAtFixedRate(task: TimerTask, first: long | Date, period: long): void {
    this.#plan(task, first, period, (planned) => planned);
  }

  cancel(): void {
    this.#cancelled = true;
    for (const timeout of this.#timeouts) clearTimeout(timeout);
  }

  #plan(task: TimerTask, first: long | Date, period: long | undefined, startOf: (planned: number) => number): void {
    if (this.#cancelled) throw new IllegalStateException("Timer already cancelled.");
    if (typeof first === "bigint" && first < 0n) throw new IllegalArgumentException("Negative delay.");
    if (period !== undefined && period <= 0n) throw new IllegalArgumentException("Non-positive period.");
    const runAt = (time: number): void =>
      this.#at(time, async () => {
        if (TimerTask.isCancelled(task)) return;
        const started = startOf(time);
        await task.run();
        if (period !== undefined) runAt(started + Number(period));
      });
    runAt(first instanceof Date ? first.getTime() : Date.now() + Number(first));
  }

  #at(time: number, work: () => Promise<void>): void {
    if (this.#cancelled) return;
    const fire = (): void => {
      this.#timeouts.delete(timeout);
      if (Date.now() < time) this.#at(time, work);
      else this.#lastRun = this.#lastRun.then(() => this.#run(work));
    };
    const timeout = setTimeout(fire, Math.min(Math.max(0, time - Date.now()), LONGEST_WAIT)).unref();
    this.#timeouts.add(timeout);
  }

  async #run(work: () => Promise<void>): Promise<void> {
    const environment = this.#environment;
    try {
      if (!this.#cancelled) await (environment ? runAs({ environment }, work) : work());
    } catch (err) {
      this.cancel();
      getLogger("java.util.Timer").error({ err }, "A task failed, so its timer has stopped.");
    }
  }
}
