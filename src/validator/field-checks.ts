import { localeOf } from "../controller/messages.js";
import type { ActionMessages } from "../forms/action-messages.js";
import type { HttpRequest } from "../http/request.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { Field } from "./config/field.js";
import type { ValidatorAction } from "./config/validator-action.js";
import type { RuleName } from "./rules/catalogue.js";
import { Allowance } from "./rules/mask/allowance.js";
import { PARAMETERS } from "./run/parameters.js";
import { StandardStep } from "./run/standard-step.js";
import type { Validator } from "./run/validator.js";

/** Before Struts 1.2.7 most rules took no validator. */
type RuleMethod<Outcome> = (
  bean: unknown,
  action: ValidatorAction,
  field: Field,
  errors: ActionMessages,
  ...rest: [validator: Validator | null, request: HttpRequest] | [request: HttpRequest]
) => MaybeAsync<Outcome>;

function methodOf<Outcome = boolean>(rule: RuleName): RuleMethod<Outcome> {
  return (bean, action, field, errors, ...rest) => {
    const [validator, request] = rest.length === 1 ? [null, ...rest] : rest;
    const form = validator?.getParameterValue(PARAMETERS.bean) ?? bean;
    const setting = { locale: localeOf(request).toString(), others: [], allowance: new Allowance() };
    const step = new StandardStep(rule, action, field.declaration);
    return step.run(bean, field.row, { ...setting, form, errors, request }) as MaybeAsync<Outcome>;
  };
}

/** The standard rules, for an application's own rules to call or inherit. */
// biome-ignore lint/complexity/noStaticOnlyClass: applications extend it
export class FieldChecks {
  static readonly validateRequired = methodOf("required");
  static readonly validateRequiredIf = methodOf("requiredif");
  static readonly validateValidWhen = methodOf("validwhen");
  static readonly validateMinLength = methodOf("minlength");
  static readonly validateMaxLength = methodOf("maxlength");
  static readonly validateMask = methodOf("mask");
  static readonly validateByte = methodOf<unknown>("byte");
  static readonly validateShort = methodOf<unknown>("short");
  static readonly validateInteger = methodOf<unknown>("integer");
  static readonly validateLong = methodOf<unknown>("long");
  static readonly validateFloat = methodOf<unknown>("float");
  static readonly validateDouble = methodOf<unknown>("double");
  static readonly validateByteLocale = methodOf<unknown>("byteLocale");
  static readonly validateShortLocale = methodOf<unknown>("shortLocale");
  static readonly validateIntegerLocale = methodOf<unknown>("integerLocale");
  static readonly validateLongLocale = methodOf<unknown>("longLocale");
  static readonly validateFloatLocale = methodOf<unknown>("floatLocale");
  static readonly validateDoubleLocale = methodOf<unknown>("doubleLocale");
  static readonly validateDate = methodOf<unknown>("date");
  static readonly validateIntRange = methodOf("intRange");
  static readonly validateLongRange = methodOf("longRange");
  static readonly validateFloatRange = methodOf("floatRange");
  static readonly validateDoubleRange = methodOf("doubleRange");
  static readonly validateCreditCard = methodOf<unknown>("creditCard");
  static readonly validateEmail = methodOf("email");
  static readonly validateUrl = methodOf("url");

  protected static isString(value: unknown): value is string | null {
    return value === null || typeof value === "string";
  }
}
