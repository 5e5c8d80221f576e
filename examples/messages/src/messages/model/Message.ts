import { ActionErrors, ActionMessage, type int } from "kingpost";
import { Dto } from "kingpost/flow";

export const CHANNELS = ["email", "sms", "letter"];
export const STATUSES = ["draft", "active", "retired"];
export const PLACEHOLDER = /\{[^{}]*\}/g;

const CODE = /^[A-Z][A-Z0-9-]{2,23}$/;
export const LONGEST_SUBJECT = 120;
export const LONGEST_BODY = 4000;

/** A text that is sent to customers. Days are written as 2030-12-31, and no end is an empty `validTo`. */
export class Message extends Dto {
  readonly id: int = 0;
  readonly version: int = 0;
  code = "";
  subject = "";
  body = "";
  channel = "email";
  status = "draft";
  validFrom = "";
  validTo = "";

  /** A new draft with the same content. */
  asTemplate(): Message {
    const { subject, body, channel, validFrom, validTo } = this;
    return Object.assign(new Message(), { subject, body, channel, validFrom, validTo });
  }

  override validate(): ActionErrors {
    const errors = new ActionErrors();
    const check = (field: string, holds: boolean, key: string, ...values: unknown[]): void => {
      if (!holds && errors.size(`message.${field}`) === 0)
        errors.add(`message.${field}`, new ActionMessage(key, values));
    };
    check("code", CODE.test(this.code), "error.code");
    check("subject", this.subject.trim() !== "", "error.subject");
    check("subject", this.subject.length <= LONGEST_SUBJECT, "error.tooLong", LONGEST_SUBJECT);
    check("body", this.body.trim() !== "", "error.body");
    check("body", this.body.length <= LONGEST_BODY, "error.tooLong", LONGEST_BODY);
    check("channel", CHANNELS.includes(this.channel), "error.choice");
    check("status", STATUSES.includes(this.status), "error.choice");
    check("validFrom", isDay(this.validFrom), "error.day");
    check("validTo", this.validTo === "" || isDay(this.validTo), "error.day");
    check("validTo", this.validTo === "" || !isDay(this.validFrom) || this.validTo >= this.validFrom, "error.period");
    return errors;
  }
}

function isDay(text: string): boolean {
  return /^[12]\d{3}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}
