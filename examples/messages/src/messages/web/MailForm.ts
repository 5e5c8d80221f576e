import { type ActionErrors, ActionForm } from "kingpost";
import { Mail } from "../model/Mail.js";

/** Carries the whole mail, so that what is sent is what this window showed. */
export class MailForm extends ActionForm {
  mail = new Mail();

  override validate(): ActionErrors {
    this.mail.body = this.mail.body.replaceAll("\r\n", "\n");
    return this.mail.validate();
  }
}
