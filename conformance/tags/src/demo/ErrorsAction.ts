import { type ActionForm, type ActionMapping, ActionMessage, ActionMessages, type HttpRequest } from "kingpost";
import { SampleAction } from "./SampleAction.js";

/** Adds a fixed set of errors, messages and warnings to the sample data. */
export class ErrorsAction extends SampleAction {
  override execute(mapping: ActionMapping, form: ActionForm, request: HttpRequest) {
    const errors = new ActionMessages();
    errors.add("customer", new ActionMessage("error.required", "Customer"));
    errors.add(ActionMessages.GLOBAL_MESSAGE, new ActionMessage("error.closed"));
    errors.add("product.label", new ActionMessage("error.required", "Label"));
    errors.add("customer", new ActionMessage("error.short", "Customer", "4"));
    errors.add("item[1].count", new ActionMessage("error.limit", 1500));
    this.saveErrors(request, errors);

    const messages = new ActionMessages();
    messages.add(ActionMessages.GLOBAL_MESSAGE, new ActionMessage("notice.saved", "A-17"));
    messages.add("receipt", new ActionMessage("notice.mailed"));
    this.saveMessages(request, messages);

    const warnings = new ActionMessages();
    warnings.add("colour", new ActionMessage("Green is running low.", false));
    warnings.add("items[2].count", new ActionMessage("error.limit", "9"));
    request.setAttribute("warnings", warnings);
    return super.execute(mapping, form, request);
  }
}
