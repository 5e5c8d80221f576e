import { Action, type ActionMapping, type HttpRequest, type ValidatorForm } from "kingpost";

/** Validates by hand. */
export class CheckAction extends Action<ValidatorForm> {
  override async execute(mapping: ActionMapping, form: ValidatorForm, request: HttpRequest) {
    const errors = await form.validate(mapping, request);
    if (errors.isEmpty()) return mapping.findForward("accepted");
    this.saveErrors(request, errors);
    return mapping.getInputForward();
  }
}
