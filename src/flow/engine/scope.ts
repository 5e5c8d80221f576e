import type { Variables } from "../../el/standalone.js";
import { Copier } from "../data/copier.js";
import type { Destination } from "../definition/definitions.js";

export type State = Map<string, unknown>;

/** A flow's private copy of the state. An entry is copied when the flow first reads it, so the others cost nothing. */
export class WorkingState {
  readonly #touched: State = new Map();
  readonly #copier = new Copier();

  constructor(private readonly original: ReadonlyMap<string, unknown>) {}

  get(key: string): unknown {
    if (!this.#touched.has(key)) this.#touched.set(key, this.#copier.copy(this.original.get(key)));
    return this.#touched.get(key);
  }

  set(key: string, value: unknown): void {
    this.#touched.set(key, value);
  }

  /** Copies once more, because a service, or a call that timed out and still runs, may hold on to what it was given. */
  result(): State {
    const state = new Map(this.original);
    for (const [key, value] of new Copier().copy(this.#touched)) {
      if (value === null || value === undefined) state.delete(key);
      else state.set(key, value);
    }
    return state;
  }
}

interface Circumstances {
  readonly inTransaction: boolean;
  /** Whether a step that runs beside this one has failed. */
  isStopped(): boolean;
}

/** What a step sees: the variables round it, and behind them the state. */
export class Scope {
  constructor(
    readonly state: WorkingState,
    readonly circumstances: Circumstances = { inTransaction: false, isStopped: () => false },
    private readonly locals = new Map<string, unknown>(),
  ) {}

  readonly variables: Variables = (name) => (this.locals.has(name) ? this.locals.get(name) : this.state.get(name));

  store({ into, variable }: Destination, value: unknown): void {
    if (into !== undefined) this.state.set(into, value);
    if (variable !== undefined) this.locals.set(variable, value);
  }

  /** A scope whose variables end with it. */
  nested(...locals: (readonly [string, unknown])[]): Scope {
    return new Scope(this.state, this.circumstances, new Map([...this.locals, ...locals]));
  }

  /** The same variables, in other circumstances. */
  with(changes: Partial<Circumstances>): Scope {
    return new Scope(this.state, { ...this.circumstances, ...changes }, this.locals);
  }
}
