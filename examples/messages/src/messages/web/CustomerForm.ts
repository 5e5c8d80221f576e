import { type ActionErrors, ActionForm } from "kingpost";
import { Customer } from "../model/Customer.js";

export class CustomerForm extends ActionForm {
  customer = new Customer();

  override validate(): ActionErrors {
    return this.customer.validate();
  }
}
