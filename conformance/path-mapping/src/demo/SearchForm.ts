import { ActionErrors, ActionForm, ActionMessage } from "kingpost";

export class SearchForm extends ActionForm {
  word = "";

  override validate() {
    const errors = new ActionErrors();
    if (this.word === "") errors.add("word", new ActionMessage("error.word"));
    return errors;
  }
}
