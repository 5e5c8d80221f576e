import cluster, { type Worker } from "node:cluster";
import { SettingsError } from "../../app/resolve-settings.js";
import type { Logger } from "../../logging/logs.js";
import { PLAN_VARIABLE, type StartReport, type WorkerPlan } from "./worker.js";

const FIRST_DELAY_MS = 250;
const LONGEST_DELAY_MS = 30_000;
/** A worker that has lived this long was not part of a crash loop. */
const STEADY_MS = 30_000;
/** A worker keeps its own deadline, unless its event loop is blocked. */
const KILL_GRACE_SECONDS = 2;

interface Forked {
  /** Gives the worker's URL. Fails if it does not start, and never settles if all are being stopped. */
  readonly started: Promise<string>;
  /** Gives its exit status, or the signal that ended it. */
  readonly ended: Promise<number | string>;
}

/** How long to wait before replacing a worker: not at all at first, then twice as long for each early death. */
export function restartDelay(earlyDeaths: number): number {
  return earlyDeaths === 0 ? 0 : Math.min(FIRST_DELAY_MS * 2 ** (earlyDeaths - 1), LONGEST_DELAY_MS);
}

/** Keeps a number of worker processes running. */
export class Supervisor {
  readonly #running = new Map<Worker, Forked>();
  #isStopping = false;

  constructor(
    private readonly plan: WorkerPlan,
    private readonly shutdownSeconds: number,
    private readonly log: Logger,
  ) {}

  /** Gives the URL once all workers listen. The first starts alone, since it may have tables to create. */
  async start(count: number): Promise<string> {
    try {
      const url = await this.#startKept();
      await Promise.all(Array.from({ length: count - 1 }, () => this.#startKept()));
      return url;
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  /** Tells whether every worker finished its work. */
  async stop(): Promise<boolean> {
    this.#isStopping = true;
    this.#signalAll("SIGTERM");
    const deadline = setTimeout(() => this.#signalAll("SIGKILL"), (this.shutdownSeconds + KILL_GRACE_SECONDS) * 1000);
    const ends = await Promise.all(Array.from(this.#running.values(), ({ ended }) => ended));
    clearTimeout(deadline);
    // A worker that is still starting has no handler for the signal, and no work either.
    return ends.every((end) => end === 0 || end === "SIGTERM" || end === "SIGINT");
  }

  async #startKept(): Promise<string> {
    const worker = this.#fork();
    const url = await worker.started;
    this.#replaceWhenEnded(worker, 0);
    return url;
  }

  async #replaceWhenEnded({ ended }: Forked, earlierDeaths: number): Promise<void> {
    const since = performance.now();
    const end = await ended;
    if (this.#isStopping) return;
    const earlyDeaths = performance.now() - since < STEADY_MS ? earlierDeaths : 0;
    const delayMs = restartDelay(earlyDeaths);
    this.log.error({ end, delayMs }, "A worker has ended, and is being replaced.");
    setTimeout(() => {
      if (this.#isStopping) return;
      const successor = this.#fork();
      successor.started.catch((error: Error) => this.log.error(`A new worker did not start: ${error.message}`));
      this.#replaceWhenEnded(successor, earlyDeaths + 1);
    }, delayMs);
  }

  #fork(): Forked {
    const worker = cluster.fork({ [PLAN_VARIABLE]: JSON.stringify(this.plan) });
    // A message to a worker that has just died fails. Its end is dealt with below.
    worker.on("error", (err) => this.log.debug({ err }, "A worker could not be reached."));
    const ended = new Promise<number | string>((resolve) => {
      worker.process.once("close", (status, signal) => {
        this.#running.delete(worker);
        resolve(signal ?? status ?? 1);
      });
    });
    const started = new Promise<string>((resolve, reject) => {
      const fail = (reason: string) => this.#isStopping || reject(new SettingsError(reason));
      worker.on("message", (report: StartReport) => {
        // The application may send messages of its own.
        if (typeof report !== "object" || report === null) return;
        if ("url" in report) resolve(report.url);
        else if ("failure" in report) fail(report.failure);
      });
      ended.then((end) => fail(`A worker ended (${end}) before it was ready.`));
    });
    const forked = { started, ended };
    this.#running.set(worker, forked);
    return forked;
  }

  #signalAll(signal: NodeJS.Signals): void {
    for (const worker of this.#running.keys()) worker.process.kill(signal);
  }
}
