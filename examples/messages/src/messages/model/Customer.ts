import { ActionErrors, ActionMessage } from "kingpost";
import { Dto } from "kingpost/flow";
import { isAddress, isOneLine } from "./Mail.js";

const LONGEST_NAME = 80;

export class Customer extends Dto {
  number = "";
  name = "";
  email = "";

  override validate(): ActionErrors {
    const errors = new ActionErrors();
    if (!isCustomerNumber(this.number)) errors.add("customer.number", new ActionMessage("error.number"));
    if (!isOneLine(this.name, LONGEST_NAME)) errors.add("customer.name", new ActionMessage("error.line", LONGEST_NAME));
    if (!isAddress(this.email)) errors.add("customer.email", new ActionMessage("error.address"));
    return errors;
  }
}

export function isCustomerNumber(text: string): boolean {
  return /^[A-Za-z0-9-]{1,20}$/.test(text);
}
