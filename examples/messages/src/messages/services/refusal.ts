import { ActionErrors, ActionMessage, ActionMessages } from "kingpost";
import { RefusalError } from "kingpost/flow";

export function refusal(key: string, field = ActionMessages.GLOBAL_MESSAGE, ...values: unknown[]): RefusalError {
  const errors = new ActionErrors();
  errors.add(field, new ActionMessage(key, values));
  return new RefusalError(errors);
}
