import { ActionForm } from "kingpost";
import { CHANNELS, STATUSES } from "../model/Message.js";

/** The lists that a page makes its options from. */
export class ChoicesForm extends ActionForm {
  get channels(): string[] {
    return [...CHANNELS];
  }

  get statuses(): string[] {
    return [...STATUSES];
  }
}
