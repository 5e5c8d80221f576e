import { ActionForward } from "../config/action-forward.js";
import type { ActionMapping } from "../config/action-mapping.js";
import type { ExceptionConfig } from "../config/exception-config.js";
import type { ActionForm } from "../forms/action-form.js";
import { ActionMessage, ActionMessages } from "../forms/action-messages.js";
import { HttpError } from "../http/http-error.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import { getLogger } from "../logging/get-logger.js";
import { Exception, messageOf, RuntimeException } from "../values/exceptions.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import { ModuleException } from "./exceptions.js";
import { Globals } from "./globals.js";

/** Deals with an exception that struts-config.xml declares: saves its message, and names the page to show. */
export class ExceptionHandler {
  /** The mapping is null if the request matched none. */
  execute(
    error: Error,
    config: ExceptionConfig,
    mapping: ActionMapping | null,
    _form: ActionForm | null,
    request: HttpRequest,
    response: HttpResponse,
  ): MaybeAsync<ActionForward | null> {
    const path = (response.isCommitted() ? config.getProperty("INCLUDE_PATH") : null) ?? config.getPath();
    const forward = path === null ? mapping?.getInputForward() : new ActionForward(path);
    if (!forward) throw error;
    const own = error instanceof ModuleException ? error : undefined;
    const message = own?.getActionMessage() ?? new ActionMessage(config.getKey() ?? "", messageOf(error));
    this.logException(error);
    request.setAttribute(Globals.EXCEPTION_KEY, error);
    this.storeException(request, own?.getProperty() ?? message.getKey(), message, forward, config.getScope());
    return response.isCommitted() && config.getProperty("SILENT_IF_COMMITTED") === "true" ? null : forward;
  }

  /** A declaration that catches everything must not hide faults, so only expected kinds are logged quietly. */
  protected logException(error: Error): void {
    const isExpected =
      error instanceof HttpError || (error instanceof Exception && !(error instanceof RuntimeException));
    getLogger("kingpost.controller")[isExpected ? "debug" : "warn"](
      { err: error },
      "A declared exception was handled.",
    );
  }

  protected storeException(
    request: HttpRequest,
    property: string,
    message: ActionMessage,
    _forward: ActionForward | null,
    scope: string,
  ): void {
    const errors = new ActionMessages();
    errors.add(property, message);
    (scope === "request" ? request : request.getSession()).setAttribute(Globals.ERROR_KEY, errors);
  }
}
