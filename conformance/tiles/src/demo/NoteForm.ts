import { ActionErrors, ActionForm, ActionMessage } from "kingpost";

export class NoteForm extends ActionForm {
  subject = "";
  text = "first draft";

  override validate() {
    const errors = new ActionErrors();
    if (this.subject === "") errors.add("subject", new ActionMessage("error.subject"));
    return errors;
  }
}
