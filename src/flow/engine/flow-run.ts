import type { BoundMethod } from "../../beans/methods.js";
import { toBoolean } from "../../el/coerce.js";
import type { Logger } from "../../logging/logs.js";
import { isCollection } from "../../values/collections.js";
import { Copier } from "../data/copier.js";
import type { FlowDefinition, Invocation, Reference, Step, StepOf } from "../definition/definitions.js";
import { type Call, evaluateArguments, invoke } from "./invoke.js";
import { Journal } from "./journal.js";
import type { Scope } from "./scope.js";

export interface Transactional {
  transaction<T>(work: () => Promise<T>): Promise<T>;
}

/** What the names in the definitions stand for. All of them were checked at start-up. */
export interface Links {
  flow(reference: Reference): FlowDefinition;
  method(invocation: Invocation): BoundMethod;
  dataSource(reference: Reference): Transactional;
}

/** One run of a flow. */
export class FlowRun {
  readonly journal = new Journal();
  readonly #compensations: Call[] = [];

  constructor(private readonly links: Links) {}

  async sequence(steps: readonly Step[], scope: Scope): Promise<void> {
    for (const step of steps) {
      if (await applies(step, scope)) await this.#perform(step, scope);
    }
  }

  /** Undoes the calls that succeeded, last first. One that fails to does not stop the others. */
  async compensate(logger: Pick<Logger, "error">): Promise<void> {
    for (const call of this.#compensations.toReversed()) {
      const { service, method } = call.invocation;
      await invoke(call, this.journal).catch((err: unknown) => {
        logger.error({ err }, `The compensating call ${service.name}.${method.name} failed.`);
      });
    }
  }

  async #perform(step: Step, scope: Scope): Promise<void> {
    switch (step.kind) {
      case "call":
        return this.#call(step, scope);
      case "set":
        return scope.store(step, await step.value.evaluate(scope.variables));
      case "run":
        return this.sequence(this.links.flow(step.flow).steps, scope.nested());
      case "sequence":
        return this.sequence(step.steps, scope);
      case "choose":
        return this.#choose(step.steps, scope);
      case "parallel":
        return this.#parallel(step.steps, scope);
      case "for-each":
        return this.#forEach(step, scope);
      case "transaction":
        return this.links.dataSource(step.dataSource).transaction(async () => {
          await this.sequence(step.steps, scope.with({ inTransaction: true }));
          if (scope.circumstances.isStopped()) throw new Error("A step beside the transaction has failed.");
        });
    }
  }

  async #call(step: StepOf<"call">, scope: Scope): Promise<void> {
    scope.store(step, await invoke(await this.#prepare(step.call, scope), this.journal));
    if (!step.compensation) return;
    // Its arguments are fixed now, before later steps change them. It runs after any rollback.
    const undo = await this.#prepare(step.compensation, scope);
    this.#compensations.push({ ...undo, values: new Copier().copy(undo.values), inTransaction: false });
  }

  async #prepare(invocation: Invocation, { variables, circumstances }: Scope): Promise<Call> {
    const values = await evaluateArguments(invocation, variables);
    return { invocation, method: this.links.method(invocation), values, inTransaction: circumstances.inTransaction };
  }

  async #choose(branches: readonly Step[], scope: Scope): Promise<void> {
    for (const branch of branches) {
      if (await applies(branch, scope)) return this.#perform(branch, scope);
    }
  }

  /** After a failure no new step begins. Calls under way are awaited, so that they can be compensated. */
  async #parallel(branches: readonly Step[], scope: Scope): Promise<void> {
    const errors: unknown[] = [];
    const shared = scope.with({ isStopped: () => errors.length > 0 || scope.circumstances.isStopped() });
    await Promise.all(branches.map((branch) => this.sequence([branch], shared).catch((error) => errors.push(error))));
    if (errors.length > 0) throw errors[0];
  }

  async #forEach({ items, variable, collect, steps }: StepOf<"for-each">, scope: Scope): Promise<void> {
    const list = (await items.evaluate(scope.variables)) ?? [];
    if (!isCollection(list)) throw new TypeError(`<for-each> needs a list, which ${items.text} is not.`);
    const collected: unknown[] = [];
    for (const item of Array.from(list)) {
      const iteration = scope.nested([variable, item]);
      await this.sequence(steps, iteration);
      if (collect) collected.push(await collect.value.evaluate(iteration.variables));
    }
    if (collect) scope.state.set(collect.into, collected);
  }
}

async function applies({ condition }: Step, scope: Scope): Promise<boolean> {
  if (scope.circumstances.isStopped()) return false;
  return condition === undefined || toBoolean(await condition.evaluate(scope.variables));
}
