import {
  ActionMessage,
  type ActionMessages,
  type Field,
  GenericValidator,
  type HttpRequest,
  Resources,
  type Validator,
  type ValidatorAction,
  ValidatorUtils,
} from "kingpost";

/** Rules declared in validator-custom.xml. */
export class Checks {
  sameAs(
    bean: unknown,
    rule: ValidatorAction,
    field: Field,
    errors: ActionMessages,
    validator: Validator,
    request: HttpRequest,
  ) {
    const value = ValidatorUtils.getValueAsString(bean, field.getProperty());
    const other = ValidatorUtils.getValueAsString(bean, field.getVarValue("other"));
    if (GenericValidator.isBlankOrNull(value) || value === other) return true;
    errors.add(field.getKey(), Resources.getActionMessage(validator, request, rule, field));
    return false;
  }

  static even(errors: ActionMessages, field: Field, bean: unknown, rule: ValidatorAction) {
    const value = ValidatorUtils.getValueAsString(bean, field.getProperty());
    if (GenericValidator.isBlankOrNull(value) || Number(value) % 2 === 0) return true;
    errors.add(field.getKey(), new ActionMessage(rule.getMsg(), value));
    return false;
  }
}
