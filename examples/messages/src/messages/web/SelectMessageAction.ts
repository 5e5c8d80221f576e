import type { ActionForward, ActionMapping, HttpRequest } from "kingpost";
import { sessionState, UpdateSessionStateAction } from "kingpost/flow";
import type { Message } from "../model/Message.js";

/** Stores the message's id, and skips the flow if the session state holds that message already. */
export class SelectMessageAction extends UpdateSessionStateAction {
  override async execute(mapping: ActionMapping, form: unknown, request: HttpRequest): Promise<ActionForward | null> {
    const load = await super.execute(mapping, form, request);
    const state = sessionState(request);
    const held = state.get("message") as Message | undefined;
    return held && held.id === state.get("messageId") ? mapping.findForward("alreadyLoaded") : load;
  }
}
