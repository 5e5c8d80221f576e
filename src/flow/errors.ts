import type { ActionMessages } from "../forms/action-messages.js";
import { RuntimeException } from "../values/exceptions.js";

/** A service's way to refuse for reasons that the visitor should read. They take the place of the action's message. */
export class RefusalError extends RuntimeException {
  constructor(readonly errors: ActionMessages) {
    super(
      `Refused: ${errors
        .get()
        .map((message) => message.getKey())
        .join(", ")}`,
    );
  }
}

export class CallTimeoutError extends RuntimeException {}
