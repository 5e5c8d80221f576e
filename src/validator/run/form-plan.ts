import type { Environment } from "../../app/environment.js";
import { readPath } from "../../beans/read.js";
import { getLogger } from "../../logging/get-logger.js";
import { isCollection } from "../../values/collections.js";
import { IllegalArgumentException } from "../../values/exceptions.js";
import { andThen, forEachInTurn, type MaybeAsync } from "../../values/maybe-async.js";
import { Field } from "../config/field.js";
import type { Form } from "../config/form.js";
import type { ValidatorAction } from "../config/validator-action.js";
import type { ValidatorResources } from "../config/validator-resources.js";
import { LOGGER_NAME } from "./field-text.js";
import { loadRuleMethod, type RuleMethod } from "./own-rules.js";
import { PARAMETERS } from "./parameters.js";
import { passes, type ValidatorResults } from "./results.js";
import { StandardStep, type Validation } from "./standard-step.js";

/** One validation of one form. */
export interface Run extends Validation {
  readonly results: ValidatorResults;
  readonly parameters: ReadonlyMap<string, unknown>;
}

interface Step {
  run(bean: unknown, row: number, run: Run): MaybeAsync<unknown>;
}

/** A field's rules in the order in which they run. The first that fails ends the field, in whatever row. */
export class FieldPlan {
  constructor(
    readonly field: Field,
    private readonly steps: readonly { readonly rule: string; readonly step: Step | Error }[],
  ) {}

  validate(run: Run): MaybeAsync<unknown> {
    const { list } = this.field.declaration;
    if (list === null) return this.#validateRow(run.form, -1, run);
    return andThen(readPath(run.form, list), (rows) => {
      if (rows !== null && !isCollection(rows)) throw new IllegalArgumentException(`"${list}" is not a list.`);
      let passing = true;
      const validateNext = (bean: unknown, row: number): unknown =>
        passing && andThen(this.#validateRow(bean ?? null, row, run), (passed) => (passing = passed));
      return forEachInTurn(Array.from(rows ?? []), validateNext);
    });
  }

  #validateRow(bean: unknown, row: number, run: Run, from = 0): MaybeAsync<boolean> {
    for (let index = from, next = this.steps[index]; next !== undefined; next = this.steps[++index]) {
      const { rule, step } = next;
      if (step instanceof Error) throw step;
      const outcome = this.#attempt(rule, step, bean, row, run);
      if (outcome instanceof Promise) return this.#goOnAfter(outcome, rule, bean, row, run, index + 1);
      if (!this.#record(rule, outcome, run)) return false;
    }
    return true;
  }

  async #goOnAfter(
    outcome: Promise<unknown>,
    rule: string,
    bean: unknown,
    row: number,
    run: Run,
    from: number,
  ): Promise<boolean> {
    const late = await outcome.catch((error) => this.#logFailure(rule, error));
    return this.#record(rule, late, run) && this.#validateRow(bean, row, run, from);
  }

  /** As in Struts, a rule that throws is logged and ends its field, but adds no message. Applications rely on that. */
  #attempt(rule: string, step: Step, bean: unknown, row: number, run: Run): unknown {
    try {
      return step.run(bean, row, run);
    } catch (error) {
      return this.#logFailure(rule, error);
    }
  }

  #logFailure(rule: string, error: unknown): false {
    getLogger(LOGGER_NAME).error({ err: error }, `The rule "${rule}" threw while checking "${this.field.getKey()}".`);
    return false;
  }

  #record(rule: string, outcome: unknown, { results }: Run): boolean {
    results.record(this.field, rule, outcome);
    return passes(outcome);
  }
}

const plans = new WeakMap<Form, readonly FieldPlan[]>();

export function planOf(form: Form): readonly FieldPlan[] {
  return plans.get(form) ?? [];
}

/** Loads the application's own rules and works out each form's plan, once. */
export async function planForms(resources: ValidatorResources, environment: Environment): Promise<void> {
  const methods = new Map<ValidatorAction, RuleMethod | Error>();
  const fieldPlans = new Map<Field, FieldPlan>();

  async function stepOf(action: ValidatorAction, field: Field): Promise<Step | Error> {
    if (action.standard) return new StandardStep(action.standard, action, field.declaration);
    const method = methods.get(action) ?? (await loadRuleMethod(action, environment));
    methods.set(action, method);
    return method instanceof Error ? method : ownStep(method, action, field);
  }

  for (const form of resources.forms()) {
    for (const field of form.fields.filter((each) => !fieldPlans.has(each))) {
      const steps = [];
      for (const action of resources.rulesInOrder(field.declaration.depends)) {
        steps.push({ rule: action.getName(), step: await stepOf(action, field) });
      }
      if (steps.length > 0) fieldPlans.set(field, new FieldPlan(field, steps));
    }
    plans.set(
      form,
      form.fields.flatMap((field) => fieldPlans.get(field) ?? []),
    );
  }
}

function ownStep(method: RuleMethod, action: ValidatorAction, field: Field): Step {
  return {
    run(bean, row, { parameters }) {
      const argument = (className: string): unknown => {
        if (className === PARAMETERS.bean) return bean;
        if (className === PARAMETERS.action) return action;
        if (className === PARAMETERS.field) return row < 0 ? field : new Field(field.declaration, row);
        return parameters.get(className === PARAMETERS.oldErrors ? PARAMETERS.errors : className) ?? null;
      };
      return method(...action.declaration.methodParams.map(argument));
    },
  };
}
