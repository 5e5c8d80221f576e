import type { Invocation } from "../definition/definitions.js";

export interface JournalEntry {
  /** The service and the method. */
  readonly call: string;
  readonly line: number;
  attempts: number;
  failures: number;
  milliseconds: number;
}

/** The calls of one run, in the order in which they began; one in a loop has one entry. It never sees a value. */
export class Journal {
  readonly #entries = new Map<Invocation, JournalEntry>();
  readonly #start = performance.now();

  async time<T>(invocation: Invocation, attempt: () => Promise<T>): Promise<T> {
    const { service, method } = invocation;
    const blank = {
      call: `${service.name}.${method.name}`,
      line: method.at.line,
      attempts: 0,
      failures: 0,
      milliseconds: 0,
    };
    const entry = this.#entries.get(invocation) ?? blank;
    this.#entries.set(invocation, entry);
    const start = performance.now();
    entry.attempts++;
    try {
      return await attempt();
    } catch (error) {
      entry.failures++;
      throw error;
    } finally {
      entry.milliseconds = rounded(entry.milliseconds + performance.now() - start);
    }
  }

  summary(): { milliseconds: number; steps: JournalEntry[] } {
    return { milliseconds: rounded(performance.now() - this.#start), steps: [...this.#entries.values()] };
  }
}

function rounded(milliseconds: number): number {
  return Math.round(milliseconds * 100) / 100;
}
