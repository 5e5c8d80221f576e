import { ActionForm, type int } from "kingpost";

/** reset() clears news and topics but not nick and offers. */
export class PrefsForm extends ActionForm {
  nick = "guest";
  news = false;
  offers = false;
  topics: string[] = [];
  private resetCount = 0;

  get resets(): int {
    return this.resetCount;
  }

  override reset() {
    this.resetCount++;
    this.news = false;
    this.topics = [];
  }
}
