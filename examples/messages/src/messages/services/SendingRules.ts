import { ActionErrors, ActionMessage, type int } from "kingpost";
import { RefusalError } from "kingpost/flow";
import { type Message, PLACEHOLDER } from "../model/Message.js";
import type { MessageStore } from "./MessageStore.js";

/** The checks that only the back end can make. Those of a message by itself are in its `validate()`. */
export class SendingRules {
  placeholders: string[] = [];
  longestSms: int = 160;

  constructor(private readonly store: MessageStore) {}

  async check(message: Message): Promise<void> {
    const errors = new ActionErrors();
    if (await this.store.isCodeTaken(message))
      errors.add("message.code", new ActionMessage("error.codeTaken", message.code));
    for (const field of ["subject", "body"] as const) {
      const unknown = message[field].match(PLACEHOLDER)?.find((used) => !this.placeholders.includes(used.slice(1, -1)));
      if (unknown) errors.add(`message.${field}`, new ActionMessage("error.placeholder", unknown));
    }
    if (message.channel === "sms" && message.body.length > this.longestSms) {
      errors.add("message.body", new ActionMessage("error.smsLength", this.longestSms, message.body.length));
    }
    if (!errors.isEmpty()) throw new RefusalError(errors);
  }
}
