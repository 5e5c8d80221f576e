import type { AnyClass } from "../../beans/declarations.js";
import { className } from "../../values/class-names.js";
import { IllegalArgumentException } from "../../values/exceptions.js";
import { andThen, type MaybeAsync } from "../../values/maybe-async.js";
import { toText } from "../../values/to-text.js";
import type { BindException, Details } from "./bind-exception.js";

export type Errors = BindException;

export interface Validator<Target = unknown> {
  supports?(type: AnyClass): MaybeAsync<boolean>;
  validate(target: Target, errors: Errors): MaybeAsync<void>;
}

/** These give a promise only where a getter or the validator does. */
export const ValidationUtils = {
  rejectIfEmpty: rejectingIf(/^$/),
  rejectIfEmptyOrWhitespace: rejectingIf(/^\s*$/),

  invokeValidator(validator: Validator, target: unknown, errors: Errors): MaybeAsync<void> {
    const type: AnyClass = Object(target).constructor;
    return andThen(target === null || (validator.supports?.(type) ?? true), (isSupported) => {
      if (isSupported) return validator.validate(target, errors);
      throw new IllegalArgumentException(`${className(validator.constructor)} does not support ${className(type)}.`);
    });
  },
};

function rejectingIf(empty: RegExp) {
  return (errors: Errors, field: string, code: string, ...details: Details): MaybeAsync<void> =>
    andThen(errors.getFieldValue(field), (value) => {
      if (value === null || empty.test(toText(value))) errors.rejectValue(field, code, ...details);
    });
}
