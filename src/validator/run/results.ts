import type { Field } from "../config/field.js";

/** What the rules of one field gave. */
export class ValidatorResult {
  readonly #field: Field;
  readonly #outcomes = new Map<string, unknown>();

  /** @internal */
  constructor(field: Field) {
    this.#field = field;
  }

  getField(): Field {
    return this.#field;
  }

  /** The names of the rules that ran. */
  getActions(): string[] {
    return [...this.#outcomes.keys()];
  }

  containsAction(rule: string): boolean {
    return this.#outcomes.has(rule);
  }

  isValid(rule: string): boolean {
    return passes(this.#outcomes.get(rule));
  }

  getResult(rule: string): unknown {
    return this.#outcomes.get(rule) ?? null;
  }

  /** @internal */
  record(rule: string, outcome: unknown): void {
    this.#outcomes.set(rule, outcome);
  }
}

/** A rule fails with false or null. Anything else is a pass, and may be the value that the text stands for. */
export function passes(outcome: unknown): boolean {
  return outcome !== false && outcome !== null && outcome !== undefined;
}

/** What all the rules of a form gave. Few applications ask, so it is kept as a plain log until one does. */
export class ValidatorResults {
  readonly #log: { readonly field: Field; readonly rule: string; readonly outcome: unknown }[] = [];

  /** @internal */
  record(field: Field, rule: string, outcome: unknown): void {
    this.#log.push({ field, rule, outcome });
  }

  isEmpty(): boolean {
    return this.#log.length === 0;
  }

  getPropertyNames(): string[] {
    return [...new Set(this.#log.map(({ field }) => field.getKey()))];
  }

  /** Of a list, the last row that was validated. */
  getValidatorResult(key: string): ValidatorResult | null {
    let result: ValidatorResult | null = null;
    for (const { field, rule, outcome } of this.#log.filter((entry) => entry.field.getKey() === key)) {
      if (result === null || result.containsAction(rule)) result = new ValidatorResult(field);
      result.record(rule, outcome);
    }
    return result;
  }

  /** The numbers, dates and other values that rules made of the fields' texts. */
  getResultValueMap(): Map<string, unknown> {
    const values = this.#log.filter(({ outcome }) => passes(outcome) && outcome !== true);
    return new Map(values.map(({ field, outcome }) => [field.getKey(), outcome]));
  }
}
