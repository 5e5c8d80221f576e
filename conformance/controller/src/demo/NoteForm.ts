import { ActionErrors, ActionForm, type ActionMapping, ActionMessage, type HttpRequest } from "kingpost";
import { Trail } from "./Trail.js";

export class NoteForm extends ActionForm {
  title: string | null = null;
  remark: string | null = null;
  urgent = false;

  override reset(mapping: ActionMapping, request: HttpRequest) {
    Trail.add(request, `reset for ${mapping.getPath()}`);
    this.urgent = false;
  }

  override validate(mapping: ActionMapping, request: HttpRequest) {
    Trail.add(request, `validate for ${mapping.getPath()}`);
    const errors = new ActionErrors();
    if (!this.title) errors.add("title", new ActionMessage("error.title"));
    return errors;
  }
}
