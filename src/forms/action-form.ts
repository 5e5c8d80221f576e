import { HOLDS_DATA } from "../beans/members.js";
import type { ActionMapping } from "../config/action-mapping.js";
import type { ActionServlet } from "../controller/action-servlet.js";
import type { HttpRequest } from "../http/request.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { ActionErrors } from "./action-messages.js";

/** The data of one HTML form. A request can set the public fields and the setters that a subclass declares. */
export class ActionForm {
  /** @internal */
  static readonly [HOLDS_DATA] = true;

  // A `#` field is neither bound nor stored with the session.
  #servlet: ActionServlet | null = null;

  /** Runs before a request's parameters are bound, and when `html:form` creates the form. */
  reset(_mapping: ActionMapping, _request: HttpRequest): MaybeAsync<void> {}

  /** Any error sends the visitor back to the mapping's `input`. */
  validate(_mapping: ActionMapping, _request: HttpRequest): MaybeAsync<ActionErrors | null> {
    return null;
  }

  getServlet(): ActionServlet | null {
    return this.#servlet;
  }

  setServlet(servlet: ActionServlet | null): void {
    this.#servlet = servlet;
  }
}
