import { Action, type ActionForm, type ActionMapping, ActionMessage, ActionMessages, type HttpRequest } from "kingpost";
import { JavaDouble } from "kingpost/java";

/** Saves one error for each "key" and "literal" parameter. The other parameters are the arguments. */
export class ReportAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const all = (name: string) => request.getParameterValues(name) ?? [];
    const values = [
      ...all("text"),
      ...all("count").map(Number),
      ...all("amount").map((amount) => new JavaDouble(Number(amount))),
      ...all("time").map((time) => new Date(Number(time))),
    ];
    const errors = new ActionMessages();
    for (const key of all("key")) errors.add(ActionMessages.GLOBAL_MESSAGE, new ActionMessage(key, ...values));
    for (const text of all("literal")) errors.add(ActionMessages.GLOBAL_MESSAGE, new ActionMessage(text, false));
    this.saveErrors(request, errors);
    return mapping.getInputForward();
  }
}
