import { ActionErrors, ActionMessage } from "kingpost";
import { Dto } from "kingpost/flow";
import { LONGEST_BODY, LONGEST_SUBJECT, PLACEHOLDER } from "./Message.js";

const ADDRESS = /^[\w'+-]+(\.[\w'+-]+)*@[a-z\d-]+(\.[a-z\d-]+)+$/i;
const LONGEST_ADDRESS = 254;

/** A message on its way to one customer. */
export class Mail extends Dto {
  to = "";
  subject = "";
  body = "";

  override validate(): ActionErrors {
    const errors = new ActionErrors();
    const add = (field: string, key: string, ...values: unknown[]): void =>
      errors.add(`mail.${field}`, new ActionMessage(key, values));
    if (!isAddress(this.to)) add("to", "error.address");
    if (!isOneLine(this.subject, LONGEST_SUBJECT)) add("subject", "error.line", LONGEST_SUBJECT);
    if (this.body.trim() === "") add("body", "error.body");
    if (this.body.length > LONGEST_BODY) add("body", "error.tooLong", LONGEST_BODY);
    for (const field of ["subject", "body"] as const) {
      const unfilled = this[field].match(PLACEHOLDER);
      if (unfilled) add(field, "error.unfilled", unfilled[0]);
    }
    return errors;
  }
}

/** One bare address: no list, no name, no line break. */
export function isAddress(text: string): boolean {
  return text.length <= LONGEST_ADDRESS && ADDRESS.test(text);
}

export function isOneLine(text: string, longest: number): boolean {
  return text.trim() !== "" && text.length <= longest && !/\p{Cc}/u.test(text);
}
