import { pathReader, type Reader } from "../../beans/read.js";
import { ActionMessage, type ActionMessages } from "../../forms/action-messages.js";
import type { HttpRequest } from "../../http/request.js";
import { getLogger } from "../../logging/get-logger.js";
import { BoundedCache } from "../../text/bounded-cache.js";
import { andThen, forEachInTurn, type MaybeAsync } from "../../values/maybe-async.js";
import { Field, type FieldDeclaration } from "../config/field.js";
import type { ValidatorAction } from "../config/validator-action.js";
import type { RuleName } from "../rules/catalogue.js";
import { type Check, inRow, type Setting, VariableError, type Vars } from "../rules/rule.js";
import { STANDARD_RULES } from "../rules/standard-rules.js";
import { LOGGER_NAME, readText } from "./field-text.js";
import { RuleMessages } from "./messages.js";

/** What the standard rules share while one form is validated. */
export interface Validation extends Setting {
  readonly form: unknown;
  readonly errors: ActionMessages | null;
  readonly request: HttpRequest | null;
}

/** Struts' words, which an old application's tests and log filters may expect. */
const SYSTEM_ERROR = "SYSTEM ERROR: Check logs for details.";

/** Applies a standard rule to a field: reads the values that it needs, and adds its message if it fails. */
export class StandardStep {
  readonly #check: (request: HttpRequest | null) => Check | VariableError;
  #reader: Reader | undefined;

  constructor(
    private readonly rule: RuleName,
    private readonly action: ValidatorAction,
    private readonly field: FieldDeclaration,
  ) {
    const variables = [...field.vars.values()];
    if (variables.some((each) => each.isResource())) {
      const checks = new BoundedCache((json) => this.#prepare(varsOf(JSON.parse(json))));
      this.#check = (request) => {
        const messages = request && new RuleMessages(request);
        return checks.get(JSON.stringify(variables.map((each) => [each.getName(), messages?.valueOf(each) ?? null])));
      };
    } else {
      const check = this.#prepare((name) => field.vars.get(name)?.getValue() ?? null);
      this.#check = () => check;
    }
  }

  /** `bean` is the form, or a row of its list. A row that is text is itself the value. */
  run(bean: unknown, row: number, validation: Validation): MaybeAsync<unknown> {
    if (bean === null || typeof bean === "string") return this.#test(bean, row, validation);
    this.#reader ??= pathReader(this.field.property);
    const text = readText(bean, this.#reader);
    return text instanceof Promise ? this.#testLater(text, row, validation) : this.#test(text, row, validation);
  }

  async #testLater(text: Promise<string | null>, row: number, validation: Validation): Promise<unknown> {
    return this.#test(await text, row, validation);
  }

  #prepare(vars: Vars): Check | VariableError {
    try {
      return STANDARD_RULES[this.rule](vars, this.field.list);
    } catch (error) {
      if (error instanceof VariableError) return error;
      throw error;
    }
  }

  #test(text: string | null, row: number, validation: Validation): MaybeAsync<unknown> {
    const check = this.#check(validation.request);
    if (check instanceof VariableError) return this.#mayBeSkipped(text) || this.#breakDown(check, row, validation);
    if (check.reads === undefined) return this.#settle(check.test(text, validation), row, validation);
    return this.#testWithOthers(check, check.reads, text, row, validation);
  }

  #testWithOthers(
    check: Check,
    paths: readonly string[],
    text: string | null,
    row: number,
    validation: Validation,
  ): MaybeAsync<unknown> {
    const settle = (others: (string | null)[]): unknown =>
      this.#settle(check.test(text, { ...validation, others }), row, validation);
    const fail = (error: unknown): false => {
      if (this.rule !== "validwhen") throw error;
      return this.#breakDown(error, row, validation);
    };
    try {
      const others = readAll(validation.form, paths, row);
      return others instanceof Promise ? others.then(settle, fail) : settle(others);
    } catch (error) {
      return fail(error);
    }
  }

  /** Only the rules that look at other fields have anything to say about an empty one. */
  #mayBeSkipped(text: string | null): boolean {
    return !text && this.rule !== "validwhen" && this.rule !== "requiredif";
  }

  #settle(outcome: unknown, row: number, { errors, request }: Validation): unknown {
    if (outcome !== false || errors === null || request === null) return outcome;
    const field = new Field(this.field, row);
    errors.add(field.getKey(), new RuleMessages(request).message(this.action, field));
    return false;
  }

  #breakDown(error: unknown, row: number, { errors }: Validation): false {
    const key = new Field(this.field, row).getKey();
    getLogger(LOGGER_NAME).error({ err: error }, `The rule "${this.action.getName()}" cannot check "${key}".`);
    errors?.add(key, new ActionMessage(SYSTEM_ERROR, false));
    return false;
  }
}

function varsOf(entries: [string, string | null][]): Vars {
  const values = new Map(entries);
  return (name) => values.get(name) ?? null;
}

function readAll(form: unknown, paths: readonly string[], row: number): MaybeAsync<(string | null)[]> {
  const texts: (string | null)[] = [];
  const reading = forEachInTurn(paths, (path) => andThen(readText(form, inRow(path, row)), (text) => texts.push(text)));
  return andThen(reading, () => texts);
}
