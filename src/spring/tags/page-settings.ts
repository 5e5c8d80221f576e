import type { PageContext } from "../../pages/runtime/page-context.js";
import type { ArgumentPrinter } from "../../text/message-format.js";
import { ApplicationContext } from "../container/application-context.js";
import { containerAt, REQUEST_CONTEXT_KEY } from "../container/contexts.js";
import { NoSuchMessageException } from "../container/exceptions.js";
import { type MessageSourceResolvable, resolveMessage } from "../container/messages.js";

export const DEFAULT_ESCAPE = "defaultHtmlEscape";

export const HTML_ESCAPE = {
  htmlEscape: { type: "boolean", description: "Escapes also where the page would not." },
} as const;

export function escapes(page: PageContext, own: boolean | null): boolean {
  const byPage = page.getRequest().getAttribute(DEFAULT_ESCAPE);
  return (
    own ?? (byPage === null ? page.getServletContext().getInitParameter(DEFAULT_ESCAPE) === "true" : byPage === true)
  );
}

/** From the context of the DispatcherServlet that led to the page, or else from the root. */
export function messageIn(page: PageContext, message: MessageSourceResolvable, print?: ArgumentPrinter): string {
  const request = page.getRequest();
  const context = request.getAttribute(REQUEST_CONTEXT_KEY);
  const container =
    context instanceof ApplicationContext
      ? ApplicationContext.containerOf(context)
      : containerAt(page.getServletContext());
  const text = resolveMessage(message, container?.messageSources() ?? [], request.getLocale(), print);
  if (text !== null) return text;
  throw new NoSuchMessageException(message.getCodes(), request.getLocale());
}
