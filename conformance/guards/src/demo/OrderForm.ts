import { ActionErrors, ActionForm, ActionMessage, type int } from "kingpost";

export class OrderForm extends ActionForm {
  name: string | null = null;
  quantity: int = 0;

  override validate() {
    const errors = new ActionErrors();
    if (this.name?.startsWith("admin")) errors.add("name", new ActionMessage("error.reserved", this.name));
    return errors;
  }
}
