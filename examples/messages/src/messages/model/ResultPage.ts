import type { Message } from "./Message.js";

/** One page of what a search found. */
export interface ResultPage {
  readonly messages: Message[];
  /** Counted from 1. */
  readonly number: number;
  readonly size: number;
  readonly total: number;
}
