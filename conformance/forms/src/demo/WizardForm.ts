import { ActionErrors, ActionForm, type ActionMapping, ActionMessage } from "kingpost";

/** Filled over two pages. The mapping's parameter says which page was submitted. */
export class WizardForm extends ActionForm {
  name = "";
  member = false;
  city = "";

  override reset(mapping: ActionMapping) {
    if (mapping.getParameter() === "who") this.member = false;
  }

  override validate(mapping: ActionMapping) {
    const errors = new ActionErrors();
    if (this.name === "") errors.add("name", new ActionMessage("missing", "name"));
    if (mapping.getParameter() === "where" && this.city === "")
      errors.add("city", new ActionMessage("missing", "city"));
    return errors;
  }
}
