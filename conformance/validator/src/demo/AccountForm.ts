import { type ActionMapping, ActionMessage, type HttpRequest } from "kingpost";
import { PersonForm } from "./PersonForm.js";

/** Adds checks of its own to the declared rules. */
export class AccountForm extends PersonForm {
  override async validate(mapping: ActionMapping, request: HttpRequest) {
    const errors = await super.validate(mapping, request);
    if (this.city === "Atlantis") errors.add("city", new ActionMessage("account.city", this.city));
    if (this.name === "me") errors.add("name", new ActionMessage("account.taken", this.name));
    return errors;
  }
}
