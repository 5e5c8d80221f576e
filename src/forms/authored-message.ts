import { ActionMessage } from "./action-messages.js";

/** A finished message from the application's own files. No visitor wrote any of it, so a page prints it unescaped. */
export class AuthoredMessage extends ActionMessage {
  constructor(text: string) {
    super(text, false);
  }
}
