import { declareMembers } from "../beans/declarations.js";
import { PROPERTY } from "../beans/dyna-bean.js";
import { LazyDynaBean } from "../beans/lazy-dyna-bean.js";
import type { ActionMapping } from "../config/action-mapping.js";
import { ActionForm } from "../forms/action-form.js";
import { ActionErrors } from "../forms/action-messages.js";
import { BeanForm } from "../forms/bean-form.js";
import { DynaActionForm } from "../forms/dyna-action-form.js";
import type { HttpRequest } from "../http/request.js";
import { andThen, type MaybeAsync } from "../values/maybe-async.js";
import { Resources } from "./resources.js";
import { parseInteger } from "./rules/parse-number.js";
import type { ValidatorResults } from "./run/results.js";

/** What every kind of validator form has. Their bases differ, so `withRules` gives it to each. */
declare class Validated {
  /** The page of a wizard. The fields of later pages are not validated. */
  protected page: number;
  getPage(): number;
  setPage(page: number): void;
  validate(mapping: ActionMapping, request: HttpRequest): MaybeAsync<ActionErrors>;
  /** The name of the `<form>` in validation.xml: by default, the mapping's `attribute` or `name`. */
  getValidationKey(mapping: ActionMapping, request: HttpRequest): string | null;
  getValidatorResults(): ValidatorResults | null;
  setValidatorResults(results: ValidatorResults | null): void;
  /** The numbers and dates that the rules read from the fields' texts. */
  getResultValueMap(): Map<string, unknown> | null;
}

type FormClass<Parameters extends unknown[], Form> = new (...parameters: Parameters) => Form;

function withRules<Parameters extends unknown[], Form extends ActionForm>(
  base: FormClass<Parameters, Form>,
): FormClass<Parameters, Validated & Form> {
  class ValidatedForm extends (base as unknown as typeof ActionForm) {
    protected page = 0;
    #results: ValidatorResults | null = null;

    static {
      declareMembers(ValidatedForm, () => [
        { name: "page", kind: "field", hidden: true },
        { name: "getPage", kind: "method", parameters: [], type: { name: "int" } },
        { name: "setPage", kind: "method", parameters: [{ name: "int" }] },
      ]);
    }

    override reset(mapping: ActionMapping, request: HttpRequest): MaybeAsync<void> {
      this.page = 0;
      this.#results = null;
      return super.reset(mapping, request);
    }

    override validate(mapping: ActionMapping, request: HttpRequest): MaybeAsync<ActionErrors> {
      this.page = pageNumber(mapping.getProperty("page")) ?? pageNumber(dynaPage(this)) ?? this.page;
      const errors = new ActionErrors();
      const key = this.getValidationKey(mapping, request);
      const validator = Resources.initValidator(key, this, request.getServletContext(), request, errors, this.page);
      return andThen(validator.validate(), (results) => {
        this.#results = results;
        return errors;
      });
    }

    getValidationKey(mapping: ActionMapping, _request: HttpRequest): string | null {
      return mapping.getAttribute();
    }

    getPage(): number {
      return this.page;
    }

    setPage(page: number): void {
      this.page = page;
    }

    getValidatorResults(): ValidatorResults | null {
      return this.#results;
    }

    setValidatorResults(results: ValidatorResults | null): void {
      this.#results = results;
    }

    getResultValueMap(): Map<string, unknown> | null {
      return this.#results?.getResultValueMap() ?? null;
    }
  }
  return ValidatedForm as unknown as FormClass<Parameters, Validated & Form>;
}

/** A form that is validated by the `<form>` of validation.xml that has its name. */
export class ValidatorForm extends withRules(ActionForm) {}

/** A form that is validated by the `<form>` that is named for the mapping's path. */
export class ValidatorActionForm extends ValidatorForm {
  override getValidationKey(mapping: ActionMapping, _request: HttpRequest): string | null {
    return mapping.getPath();
  }
}

export class DynaValidatorForm extends withRules(DynaActionForm) {}

export class DynaValidatorActionForm extends DynaValidatorForm {
  override getValidationKey(mapping: ActionMapping, _request: HttpRequest): string | null {
    return mapping.getPath();
  }
}

/** The form around a `<form-bean>` whose class is no `ActionForm`. */
export class BeanValidatorForm extends withRules(BeanForm) {
  protected pathValidation = false;

  protected isPathValidation(): boolean {
    return this.pathValidation;
  }

  /** Makes `/orders/save` use the `<form>` named `orders_save`. */
  protected setPathValidation(pathValidation: boolean): void {
    this.pathValidation = pathValidation;
  }

  override getValidationKey(mapping: ActionMapping, request: HttpRequest): string | null {
    if (!this.isPathValidation()) return super.getValidationKey(mapping, request);
    return mapping.getPath().replace(/^\//, "").replaceAll("/", "_");
  }
}

/** A form that takes any property. */
export class LazyValidatorForm extends BeanValidatorForm {
  constructor(bean: object = new LazyDynaBean()) {
    super(bean);
  }
}

/** A dyna form or a wrapped bean keeps its page among its own properties. */
function dynaPage(form: ActionForm): unknown {
  if (form instanceof DynaActionForm) return form.getMap().get("page");
  return form instanceof BeanForm && form[PROPERTY]("page")?.plain?.getter ? form.get("page") : null;
}

function pageNumber(value: unknown): number | null {
  return value === null || value === undefined ? null : parseInteger(String(value).trim());
}
