import type { ActionErrors } from "kingpost";
import { Message } from "../model/Message.js";
import { ChoicesForm } from "./ChoicesForm.js";

export class MessageForm extends ChoicesForm {
  message = new Message();
  /** Travels with the page. A session has one editor, and another window may have opened something else in it since. */
  shown = "";

  open(message: Message): void {
    this.message = message;
    this.shown = this.stamp();
  }

  isCurrent(): boolean {
    return this.shown === this.stamp();
  }

  override validate(): ActionErrors {
    // Browsers send every line break as CR LF, which would make an untouched text look changed.
    this.message.body = this.message.body.replaceAll("\r\n", "\n");
    return this.message.validate();
  }

  private stamp(): string {
    return `${this.message.id}.${this.message.version}`;
  }
}
