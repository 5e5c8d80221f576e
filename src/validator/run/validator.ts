import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { ActionMessages } from "../../forms/action-messages.js";
import type { HttpRequest } from "../../http/request.js";
import { Locale } from "../../text/locale.js";
import { Exception } from "../../values/exceptions.js";
import { andThen, forEachInTurn, type MaybeAsync } from "../../values/maybe-async.js";
import type { Form } from "../config/form.js";
import type { ValidatorResources } from "../config/validator-resources.js";
import { Allowance } from "../rules/mask/allowance.js";
import { type FieldPlan, planOf, type Run } from "./form-plan.js";
import { PARAMETERS } from "./parameters.js";
import { ValidatorResults } from "./results.js";

export class ValidatorException extends Exception {}

/** Validates one bean by the rules of one `<form>`. `Resources.initValidator` makes one that is ready to run. */
export class Validator {
  static readonly BEAN_PARAM = PARAMETERS.bean;
  static readonly FIELD_PARAM = PARAMETERS.field;
  static readonly FORM_PARAM = PARAMETERS.form;
  static readonly LOCALE_PARAM = PARAMETERS.locale;
  static readonly VALIDATOR_ACTION_PARAM = PARAMETERS.action;
  static readonly VALIDATOR_PARAM = PARAMETERS.validator;
  static readonly VALIDATOR_RESULTS_PARAM = PARAMETERS.results;

  readonly #resources: ValidatorResources;
  readonly #parameters = new Map<string, unknown>();
  #formName: string | null;
  #fieldName: string | null;
  #page = 0;

  /** Given the key of a field, it validates that one alone. */
  constructor(resources: ValidatorResources, formName: string | null = null, fieldName: string | null = null) {
    this.#resources = resources;
    this.#formName = formName;
    this.#fieldName = fieldName;
  }

  /** A form for which nothing is declared passes. */
  validate(): MaybeAsync<ValidatorResults> {
    const locale = (this.getParameterValue(PARAMETERS.locale) as Locale | null) ?? Locale.getDefault();
    const form = this.#resources.getForm(locale, this.#formName ?? "");
    const results = new ValidatorResults();
    if (form === null) return results;
    this.#parameters.set(PARAMETERS.validator, this).set(PARAMETERS.form, form).set(PARAMETERS.results, results);
    const run: Run = {
      form: this.getParameterValue(PARAMETERS.bean),
      errors: this.getParameterValue(PARAMETERS.errors) as ActionMessages | null,
      request: this.getParameterValue(PARAMETERS.request) as HttpRequest | null,
      locale: locale.toString(),
      others: [],
      allowance: new Allowance(),
      parameters: this.#parameters,
      results,
    };
    const page = this.#page;
    const done = forEachInTurn(this.#plansOf(form), (plan) => plan.field.getPage() <= page && plan.validate(run));
    return andThen(done, () => results);
  }

  /** Offers a value to the rules that list this class name in their `methodParams`. */
  setParameter(className: string, value: unknown): void {
    this.#parameters.set(className, value);
  }

  getParameterValue(className: string): unknown {
    return this.#parameters.get(className) ?? null;
  }

  getFormName(): string | null {
    return this.#formName;
  }

  setFormName(formName: string | null): void {
    this.#formName = formName;
  }

  setFieldName(fieldName: string | null): void {
    this.#fieldName = fieldName;
  }

  getPage(): number {
    return this.#page;
  }

  /** The fields of later pages are left out. A negative page counts as 0, since a visitor may have sent it. */
  setPage(page: number): void {
    this.#page = Math.max(page || 0, 0);
  }

  #plansOf(form: Form): readonly FieldPlan[] {
    const key = this.#fieldName;
    if (key === null) return planOf(form);
    if (form.containsField(key)) return planOf(form).filter(({ field }) => field.getKey() === key);
    const hint = didYouMean(
      key,
      form.fields.map((field) => field.getKey()),
    );
    throw new ValidatorException(`The form "${form.getName()}" has no field "${key}".${hint}`);
  }
}
