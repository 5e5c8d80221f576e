import type { ActionForward } from "../config/action-forward.js";
import type { ActionMapping } from "../config/action-mapping.js";
import { ActionMessages } from "../forms/action-messages.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpSession } from "../http/sessions/session.js";
import type { Locale } from "../text/locale.js";
import type { MessageResources } from "../text/message-resources.js";
import { Globals } from "./globals.js";
import { moduleOf } from "./modules.js";

const MESSAGE_KEYS = [Globals.MESSAGE_KEY, Globals.ERROR_KEY];

/** The locale that the session holds, else the one that the browser asks for. */
export function localeOf(request: HttpRequest, key: string = Globals.LOCALE_KEY): Locale {
  return (request.getSession(false)?.getAttribute(key) as Locale | null | undefined) ?? request.getLocale();
}

/** The current module's bundle of this key, else the default module's. */
export function resourcesOf(request: HttpRequest, key: string = Globals.MESSAGES_KEY): MessageResources | null {
  const context = request.getServletContext();
  const resources =
    request.getAttribute(key) ??
    context.getAttribute(key + (moduleOf(request)?.getPrefix() ?? "")) ??
    context.getAttribute(key);
  return resources as MessageResources | null;
}

/** Replaces what the scope holds. Saving none removes it. */
export function saveMessages(scope: HttpRequest | HttpSession, key: string, messages: ActionMessages | null): void {
  scope.setAttribute(key, messages?.isEmpty() ? null : messages);
}

export function addMessages(scope: HttpRequest | HttpSession, key: string, messages: ActionMessages | null): void {
  const all = messagesIn(scope, key);
  if (all !== messages) all.add(messages);
  saveMessages(scope, key, all);
}

export function messagesIn(scope: HttpRequest | HttpSession, key: string): ActionMessages {
  const saved = scope.getAttribute(key);
  return saved instanceof ActionMessages ? saved : new ActionMessages();
}

export function dropShownMessages(session: HttpSession): void {
  for (const key of MESSAGE_KEYS) {
    const messages = session.getAttribute(key);
    if (messages instanceof ActionMessages && messages.isAccessed()) session.removeAttribute(key);
  }
}

/** Where the property `keepMessages` asks for it, moves the request's messages to the session, to be shown once. */
export function keepMessagesOverRedirect(request: HttpRequest, forward: ActionForward): void {
  const mapping = request.getAttribute(Globals.MAPPING_KEY) as ActionMapping | null;
  const configs = [forward, mapping, moduleOf(request)?.getControllerConfig()];
  if (configs.map((config) => config?.getProperty("keepMessages")).find(Boolean) !== "true") return;
  for (const key of MESSAGE_KEYS) {
    const messages = messagesIn(request, key);
    if (!messages.isEmpty()) addMessages(request.getSession(), key, messages);
  }
}
