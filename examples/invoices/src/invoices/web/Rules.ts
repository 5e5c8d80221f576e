import {
  type ActionMessages,
  type Field,
  type HttpRequest,
  Resources,
  type ValidatorAction,
  ValidatorUtils,
} from "kingpost";
import { PAYMENT_TERMS } from "../model/PaymentTerms.js";

/** The rules that validation.xml adds to the standard ones. */
export class Rules {
  paymentTerms(bean: unknown, rule: ValidatorAction, field: Field, errors: ActionMessages, request: HttpRequest) {
    const chosen = ValidatorUtils.getValueAsString(bean, field.getProperty());
    if (PAYMENT_TERMS.some(({ code }) => code === chosen)) return true;
    errors.add(field.getKey(), Resources.getActionMessage(request, rule, field));
    return false;
  }
}
