import type { PageText } from "../../../el/page-text.js";
import { exchangeOf } from "../../../http/exchange.js";
import { isPrivatePath, parseTarget } from "../../../http/request-target.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";

/** The application's answer to a URL, as if the visitor had asked for it: with the session, and nothing else of this request. */
export async function answerTo(page: PageContext, url: string): Promise<PageText> {
  const path = pathInApplication(page, url);
  const exchange = exchangeOf(page.getRequest());
  const { dispatch, attributes } = exchange;
  const outerAttributes = [...attributes];
  const contextPath = page.getRequest().getContextPath();
  const { rawPath, path: servletPath, query } = parseTarget(path);
  const paths = { requestUri: contextPath + rawPath, servletPath, pathInfo: null, queryString: query };
  attributes.clear();
  exchange.dispatch = {
    ...dispatch,
    type: "REQUEST",
    parent: undefined,
    target: paths,
    visible: paths,
    parameters: new Map(),
  };
  const body = page.pushBody();
  try {
    await page.include(path);
    return body.toPageText();
  } finally {
    page.popBody();
    exchange.dispatch = dispatch;
    attributes.clear();
    for (const [name, value] of outerAttributes) attributes.set(name, value);
  }
}

/** Only what a visitor could ask for, so that a computed URL cannot show WEB-INF. */
function pathInApplication(page: PageContext, url: string): string {
  const request = page.getRequest();
  const here = new URL(request.getRequestURL());
  const there = URL.canParse(url, here.href) ? new URL(url, here) : null;
  const contextPath = request.getContextPath();
  if (there?.origin !== here.origin || !there.pathname.startsWith(`${contextPath}/`)) {
    throw new JspException(
      `bean:include stays inside the application, and "${url}" is outside. Fetch it in an action.`,
    );
  }
  const path = there.pathname.slice(contextPath.length) + there.search;
  if (isPrivatePath(parseTarget(path).path))
    throw new JspException(`"${url}" is not public. Use jsp:include or bean:resource.`);
  return path;
}
