import { ActionErrors, ActionForm, ActionMessage } from "kingpost";

export class LoginForm extends ActionForm {
  email = "";
  password = "";

  override validate(): ActionErrors {
    const errors = new ActionErrors();
    if (!this.email.includes("@")) errors.add("email", new ActionMessage("login.email.invalid"));
    if (this.password === "") errors.add("password", new ActionMessage("login.password.missing"));
    return errors;
  }
}
