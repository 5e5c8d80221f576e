import { environmentOf } from "../app/environment.js";
import { ActionForward } from "../config/action-forward.js";
import type { ActionMapping } from "../config/action-mapping.js";
import { Detour } from "../controller/exceptions.js";
import { Globals } from "../controller/globals.js";
import { saveMessages } from "../controller/messages.js";
import { moduleOf } from "../controller/modules.js";
import { actionPath } from "../controller/urls.js";
import { HttpError } from "../http/http-error.js";
import type { HttpRequest } from "../http/request.js";
import { flowMessages } from "./actions/flow-messages.js";
import { InitializeSessionStateAction, STATE_ATTRIBUTE } from "./actions/initialize-session-state-action.js";
import { isKindOf } from "./actions/is-kind-of.js";
import type { State } from "./engine/scope.js";

/**
 * What the visitor's flows and validated forms have produced so far; `${sessionState}` in a page.
 * If there is none, because the session has expired, the action ends here and the visitor is led to an entry point.
 */
export function sessionState(request: HttpRequest): State {
  const state = request.getSession(false)?.getAttribute(STATE_ATTRIBUTE);
  if (state instanceof Map) return state;
  const entry = entryPointOf(request);
  if (!entry) throw new HttpError(400, "The session has expired. Start again from the first page.");
  // Someone who follows a link for the first time has lost nothing.
  if (request.getRequestedSessionId() !== null) {
    saveMessages(request.getSession(), Globals.ERROR_KEY, flowMessages("errors.flow.sessionExpired"));
  }
  throw new Detour(entry);
}

/** The forward `sessionExpired`, else the module's first mapping that creates the state. */
function entryPointOf(request: HttpRequest): ActionForward | null {
  const module = moduleOf(request);
  const mapping = request.getAttribute(Globals.MAPPING_KEY) as ActionMapping | null;
  const configured = mapping?.findForwardConfig("sessionExpired") ?? module?.findForwardConfig("sessionExpired");
  if (configured) return configured;

  const context = request.getServletContext();
  const { classes } = environmentOf(context);
  const entry = module?.findActionConfigs().find((candidate) => {
    return (
      !candidate.getPath().includes("*") &&
      isKindOf(classes.loaded(candidate.getType() ?? ""), InitializeSessionStateAction)
    );
  });
  return entry ? new ActionForward(actionPath(context, "", entry.getPath()), true) : null;
}
