import type { ActionMapping } from "../config/action-mapping.js";
import type { ActionForm } from "../forms/action-form.js";
import { ActionErrors, ActionMessage, ActionMessages } from "../forms/action-messages.js";
import type { HttpRequest } from "../http/request.js";
import { andThen, type MaybeAsync } from "../values/maybe-async.js";
import { InvalidCancelException } from "./exceptions.js";
import { Globals } from "./globals.js";

/** Holds the errors of the fields whose text did not convert, from binding until validation. */
export const CONVERSION_ERRORS_KEY = "kingpost.conversionErrors";

export function noteCancel(request: HttpRequest): void {
  const pressed = request.getParameter(Globals.CANCEL_PROPERTY) ?? request.getParameter(Globals.CANCEL_PROPERTY_X);
  if (pressed !== null) request.setAttribute(Globals.CANCEL_KEY, true);
}

/** The errors that send the visitor back to the form, if any. */
export function validateForm(
  form: ActionForm,
  mapping: ActionMapping,
  request: HttpRequest,
): MaybeAsync<ActionMessages | null> {
  const unconverted = request.getAttribute(CONVERSION_ERRORS_KEY) as ActionErrors | null;
  if (!mapping.getValidate()) {
    // The action runs, as the mapping asks, but the visitor still learns what was not taken.
    if (request.getAttribute(Globals.ERROR_KEY) === null) request.setAttribute(Globals.ERROR_KEY, unconverted);
    return null;
  }
  if (request.getAttribute(Globals.CANCEL_KEY) !== null) {
    if (mapping.getCancellable()) return null;
    request.removeAttribute(Globals.CANCEL_KEY);
    throw new InvalidCancelException();
  }
  return andThen(form.validate(mapping, request), (errors) => {
    if (unconverted) return withOtherFields(unconverted, errors);
    return errors && !errors.isEmpty() ? errors : null;
  });
}

/** What `validate` says of a field that did not convert is about a value that the visitor never typed. */
function withOtherFields(unconverted: ActionErrors, errors: ActionMessages | null): ActionErrors {
  const all = new ActionErrors(unconverted);
  for (const property of errors?.properties() ?? []) {
    if (unconverted.size(property) > 0) continue;
    for (const message of errors?.get(property) ?? []) all.add(property, message);
  }
  return all;
}

export function resubmissionErrors(): ActionErrors {
  const errors = new ActionErrors();
  const message = new ActionMessage("errors.resubmitted").withDefaultText(
    "This form has already been sent, or has expired.",
  );
  errors.add(ActionMessages.GLOBAL_MESSAGE, message);
  return errors;
}
