import type { HttpRequest } from "../../http/request.js";
import type { HttpResponse } from "../../http/response.js";
import { asError } from "../../values/exceptions.js";
import { andThen, attempt, type MaybeAsync } from "../../values/maybe-async.js";
import type { PageOptions } from "../read/page-options.js";
import { SkipPageException } from "./exceptions.js";
import { PageContext, type PageSetting } from "./page-context.js";
import type { Render } from "./render.js";

export interface RunnablePage extends PageSetting, PageOptions {
  readonly render: Render;
}

const failedPages = new WeakMap<Error, PageContext>();

/** The innermost page that an error ended. */
export function pageEndedBy(error: Error): PageContext | undefined {
  return failedPages.get(error);
}

/** Nothing reaches the response until the page has ended, includes another, or flushes. */
export function runPage(page: RunnablePage, request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
  response.setContentType(page.contentType);
  // Filters take a visitor who has seen a page and has no session for one whose session has expired.
  if (page.usesSession && request.getDispatcherType() === "REQUEST") request.getSession();
  const context = new PageContext(page, request, response);
  const out = context.getOut();
  if (page.isErrorPage && isHandlingError(context)) response.setStatus(500);
  const flush = () => out.flush();
  return attempt(
    () => andThen(page.render(context, null), flush),
    (error) => (error instanceof SkipPageException ? flush() : showErrorPage(page, context, error)),
  );
}

/** The container has chosen the status of an error page that it dispatched to. */
function isHandlingError(context: PageContext): boolean {
  return context.getException() !== null && context.getRequest().getDispatcherType() !== "ERROR";
}

async function showErrorPage(page: RunnablePage, context: PageContext, thrown: unknown): Promise<void> {
  const request = context.getRequest();
  if (thrown instanceof Error && !failedPages.has(thrown)) failedPages.set(thrown, context);
  // An error page that fails, perhaps in a fragment that names it as the error page, must not lead to itself.
  if (page.errorPage === undefined || request.getAttribute(PageContext.EXCEPTION) !== null) throw thrown;
  const error = asError(thrown);
  page.environment.logs.get("kingpost.pages").error({ err: error }, `A page failed, and ${page.errorPage} answers.`);
  const attributes = Object.entries({
    [PageContext.EXCEPTION]: error,
    "javax.servlet.error.exception": error,
    "javax.servlet.error.status_code": 500,
    "javax.servlet.error.request_uri": request.getRequestURI(),
    "javax.servlet.error.servlet_name": page.servlet.getServletName(),
  });
  for (const [name, value] of attributes) request.setAttribute(name, value);
  if (context.getResponse().isCommitted()) {
    await context.include(page.errorPage);
  } else await context.forward(page.errorPage);
  for (const [name] of attributes) request.removeAttribute(name);
}
