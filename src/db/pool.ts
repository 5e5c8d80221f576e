import type { Driver, Link } from "./driver.js";
import { DatabaseError, SqlState } from "./errors.js";

/** Firewalls drop quiet connections without telling either end. */
const IDLE_MILLISECONDS = 60_000;

interface PoolLimits {
  readonly label: string;
  readonly size: number;
  readonly timeout: number;
}

/** Lends links, first come first served. A broken one is dropped, which is how an outage ends by itself. */
export class Pool {
  readonly #idle = new Map<Link, NodeJS.Timeout>();
  readonly #lent = new Set<Link>();
  readonly #waiting = new Set<() => void>();
  #freePlaces: number;
  #closed = false;

  constructor(
    private readonly driver: Driver,
    private readonly limits: PoolLimits,
  ) {
    this.#freePlaces = limits.size;
  }

  async acquire(): Promise<Link> {
    await this.#takePlace();
    try {
      this.#requireOpen();
      const link = this.#takeIdle() ?? (await this.driver.open());
      if (this.#closed) await link.close();
      this.#requireOpen();
      this.#lent.add(link);
      return link;
    } catch (error) {
      this.#givePlaceBack();
      throw error;
    }
  }

  release(link: Link): void {
    if (!this.#lent.delete(link)) return;
    if (link.usable) {
      link.setIdle(true);
      this.#idle.set(link, setTimeout(() => this.#drop(link), IDLE_MILLISECONDS).unref());
    } else {
      void link.close();
    }
    this.#givePlaceBack();
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const wake of this.#waiting) wake();
    const links = [...this.#idle.keys(), ...this.#lent];
    this.#lent.clear();
    for (const link of links) link.setIdle(false);
    await Promise.all(links.map((link) => this.#drop(link)));
    this.driver.dispose?.();
  }

  #takeIdle(): Link | undefined {
    for (const [link, expiry] of this.#idle) {
      clearTimeout(expiry);
      this.#idle.delete(link);
      if (link.usable) {
        link.setIdle(false);
        return link;
      }
      void link.close();
    }
    return undefined;
  }

  #drop(link: Link): Promise<void> {
    clearTimeout(this.#idle.get(link));
    this.#idle.delete(link);
    return link.close();
  }

  async #takePlace(): Promise<void> {
    this.#requireOpen();
    if (this.#freePlaces > 0) {
      this.#freePlaces--;
      return;
    }
    await new Promise<void>((resolve, reject) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#waiting.delete(wake);
        resolve();
      };
      const timer = setTimeout(() => {
        this.#waiting.delete(wake);
        reject(this.#exhausted());
      }, this.limits.timeout);
      this.#waiting.add(wake);
    });
  }

  #givePlaceBack(): void {
    const [wakeNext] = this.#waiting;
    if (wakeNext) wakeNext();
    else this.#freePlaces++;
  }

  #requireOpen(): void {
    if (!this.#closed) return;
    throw new DatabaseError(`The data source ${this.limits.label} is closed.`, { sqlState: SqlState.connectionClosed });
  }

  #exhausted(): DatabaseError {
    const { label, size, timeout } = this.limits;
    return new DatabaseError(
      `All ${size} connections to ${label} stayed in use for ${timeout} ms. ` +
        "Look for one that is never released, or raise maxConnections.",
      { sqlState: SqlState.cannotConnect },
    );
  }
}
