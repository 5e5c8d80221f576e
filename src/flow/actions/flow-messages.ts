import { ActionErrors, ActionMessage, ActionMessages } from "../../forms/action-messages.js";

const GENERAL = "The request could not be carried out. Please try again.";

/** What is shown where the application's bundle lacks the key. */
const DEFAULT_TEXTS = new Map([
  ["errors.flow.find", "The search could not be carried out. Please try again."],
  ["errors.flow.retrieveDetail", "The record could not be opened. Please try again."],
  ["errors.flow.retrieveSummary", "The overview could not be loaded. Please try again."],
  ["errors.flow.save", "The changes could not be saved. Please try again."],
  ["errors.flow.validate", "The entries could not be checked. Please try again."],
  ["errors.flow.ghostUpdate", "Someone else has changed this record meanwhile, so your changes were not saved."],
  ["errors.flow.sessionExpired", "Your session has expired, so you are back at the start."],
]);

export function flowMessages(key: string): ActionErrors {
  const errors = new ActionErrors();
  errors.add(ActionMessages.GLOBAL_MESSAGE, new ActionMessage(key).withDefaultText(DEFAULT_TEXTS.get(key) ?? GENERAL));
  return errors;
}
