import { ActionErrors, ActionMessage } from "kingpost";
import { Dto } from "kingpost/flow";
import { CHANNELS, STATUSES } from "./Message.js";

const LONGEST_TEXT = 80;

/** What to search for. An empty field matches everything. */
export class Criteria extends Dto {
  text = "";
  channel = "";
  status = "";

  override validate(): ActionErrors {
    const errors = new ActionErrors();
    if (this.text.length > LONGEST_TEXT) errors.add("criteria.text", new ActionMessage("error.tooLong", LONGEST_TEXT));
    if (!["", ...CHANNELS].includes(this.channel)) errors.add("criteria.channel", new ActionMessage("error.choice"));
    if (!["", ...STATUSES].includes(this.status)) errors.add("criteria.status", new ActionMessage("error.choice"));
    return errors;
  }
}
