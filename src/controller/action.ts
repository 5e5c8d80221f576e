import type { ActionForward } from "../config/action-forward.js";
import type { ActionMapping } from "../config/action-mapping.js";
import type { ActionForm } from "../forms/action-form.js";
import type { ActionMessages } from "../forms/action-messages.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import type { HttpSession } from "../http/sessions/session.js";
import type { Locale } from "../text/locale.js";
import type { MessageResources } from "../text/message-resources.js";
import { IllegalStateException } from "../values/exceptions.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { ActionServlet } from "./action-servlet.js";
import { Globals } from "./globals.js";
import { addMessages, localeOf, messagesIn, resourcesOf, saveMessages } from "./messages.js";
import { generateToken, isTokenValid } from "./tokens.js";

/** Where to go next, or null if the action has answered by itself. */
export type ActionResult = MaybeAsync<ActionForward | null>;

/** Handles the requests of a mapping. Each request gets a new instance. `Form` is the class of the mapping's form. */
export class Action<Form = ActionForm> {
  #servlet: ActionServlet | null = null;

  execute(mapping: ActionMapping, form: Form, request: HttpRequest, response: HttpResponse): ActionResult {
    // Struts 1.0's name for this method.
    const { perform } = this as { perform?: Action<Form>["execute"] };
    return perform?.call(this, mapping, form, request, response) ?? null;
  }

  getServlet(): ActionServlet {
    if (!this.#servlet) throw new IllegalStateException("An action has no servlet until the controller gives it one.");
    return this.#servlet;
  }

  setServlet(servlet: ActionServlet | null): MaybeAsync<void> {
    this.#servlet = servlet;
  }

  protected getLocale(request: HttpRequest): Locale {
    return localeOf(request);
  }

  protected setLocale(request: HttpRequest, locale: Locale | null): void {
    request.getSession().setAttribute(Globals.LOCALE_KEY, locale);
  }

  /** The bundle of this `key` in `<message-resources>`, or the one without a key. */
  protected getResources(request: HttpRequest, key?: string): MessageResources {
    const resources = resourcesOf(request, key);
    if (!resources)
      throw new IllegalStateException(`There is no <message-resources>${key ? ` with key "${key}"` : ""}.`);
    return resources;
  }

  /** Messages saved in the session are kept until they have been shown. */
  protected saveMessages(scope: HttpRequest | HttpSession, messages: ActionMessages | null): void {
    saveMessages(scope, Globals.MESSAGE_KEY, messages);
  }

  protected addMessages(request: HttpRequest, messages: ActionMessages | null): void {
    addMessages(request, Globals.MESSAGE_KEY, messages);
  }

  protected getMessages(request: HttpRequest): ActionMessages {
    return messagesIn(request, Globals.MESSAGE_KEY);
  }

  protected saveErrors(scope: HttpRequest | HttpSession, errors: ActionMessages | null): void {
    saveMessages(scope, Globals.ERROR_KEY, errors);
  }

  protected addErrors(request: HttpRequest, errors: ActionMessages | null): void {
    addMessages(request, Globals.ERROR_KEY, errors);
  }

  protected getErrors(request: HttpRequest): ActionMessages {
    return messagesIn(request, Globals.ERROR_KEY);
  }

  /** Whether the visitor pressed an `html:cancel` button, in which case the form was not validated. */
  protected isCancelled(request: HttpRequest): boolean {
    return request.getAttribute(Globals.CANCEL_KEY) !== null;
  }

  protected generateToken(_request: HttpRequest): string {
    return generateToken();
  }

  /** Makes a new token for the session. Forms carry it until it is reset. */
  protected saveToken(request: HttpRequest): void {
    request.getSession().setAttribute(Globals.TRANSACTION_TOKEN_KEY, generateToken());
  }

  protected isTokenValid(request: HttpRequest, reset = false): boolean {
    return isTokenValid(request, reset);
  }

  protected resetToken(request: HttpRequest): void {
    request.getSession(false)?.removeAttribute(Globals.TRANSACTION_TOKEN_KEY);
  }
}
