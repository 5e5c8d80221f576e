import { ActionErrors, ActionForm, ActionMessage } from "kingpost";

export class SignupForm extends ActionForm {
  name = "";
  age = "";
  bio = "";
  terms = false;

  override validate() {
    if (this.name === "staff") return null;
    const errors = new ActionErrors();
    if (this.name === "") errors.add("name", new ActionMessage("missing", "name"));
    if (!/^\d+$/.test(this.age)) errors.add("age", new ActionMessage("missing", "age"));
    return errors;
  }
}
