import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Logger } from "../../logging/logs.js";
import type { Checked, FlowName } from "../../values/application-names.js";
import { IllegalArgumentException } from "../../values/exceptions.js";
import type { FlowDefinitions } from "../definition/definitions.js";
import { FlowRun, type Links } from "./flow-run.js";
import { Scope, type State, WorkingState } from "./scope.js";

export type FlowLogger = Pick<Logger, "info" | "error">;

export class FlowEngine {
  readonly #definitions: FlowDefinitions;
  readonly #links: Links;
  readonly #logger: FlowLogger;

  /** @internal */
  constructor(definitions: FlowDefinitions, links: Links, logger: FlowLogger) {
    this.#definitions = definitions;
    this.#links = links;
    this.#logger = logger;
  }

  /**
   * Runs a flow and gives the state that it leaves. The state that it was given is never changed.
   * If a step fails, the calls before it are compensated and its error is thrown.
   */
  async run<Name extends string>(
    name: Checked<Name, FlowName>,
    given: ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>> = {},
  ): Promise<State> {
    const { flows } = this.#definitions;
    const flow = flows.get(name);
    if (!flow) throw new IllegalArgumentException(`There is no flow "${name}".${didYouMean(name, flows.keys())}`);

    const state = new WorkingState(given instanceof Map ? given : new Map(Object.entries(given)));
    const run = new FlowRun(this.#links);
    try {
      await run.sequence(flow.steps, new Scope(state));
      const result = state.result();
      this.#log(name, "succeeded", run);
      return result;
    } catch (error) {
      await run.compensate(this.#logger);
      this.#log(name, "failed", run);
      throw error;
    }
  }

  #log(flow: string, outcome: string, { journal }: FlowRun): void {
    this.#logger.info({ flow, outcome, ...journal.summary() }, `The flow ${flow} ${outcome}.`);
  }
}
