import { toElText } from "../../../el/coerce.js";
import { PageText } from "../../../el/page-text.js";
import { formEncode } from "../../../http/url-encoding.js";
import { JspTagException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { capture, StateKey } from "../behaviour.js";
import { defineTag } from "../tag.js";
import { RESULT, storeOrWrite, withValueOrBody } from "./result.js";
import { inBothForms } from "./text.js";

export type UrlParameters = [name: string, value: string][];

/** What the c:param tags in a body have added. */
export const urlParameters = new StateKey<UrlParameters>("c:url, c:redirect or c:import");

const CONTEXT = { type: "text", description: "The context path of another application." } as const;

export const url = defineTag({
  name: "url",
  description: "Makes a URL, with the context path before a path that starts with a slash.",
  attributes: { value: { type: "text" }, context: CONTEXT, ...RESULT },
  prepare: (_use) =>
    capture({
      provides: urlParameters,
      open: (): UrlParameters => [],
      close(page, values, _html, parameters) {
        const target = targetOf(page, values.value, values.context, parameters);
        const response = page.getResponse();
        const encoded = isAbsolute(target.text) ? target : inBothForms(target, (form) => response.encodeURL(form));
        storeOrWrite(page, values, encoded);
      },
    }),
});

export const redirect = defineTag({
  name: "redirect",
  description: "Redirects the browser and ends the page.",
  attributes: { url: { type: "text" }, context: CONTEXT },
  prepare: (_use) =>
    capture({
      provides: urlParameters,
      open: (): UrlParameters => [],
      close(page, values, _html, parameters) {
        const { text } = targetOf(page, values.url, values.context, parameters);
        const response = page.getResponse();
        response.sendRedirect(isAbsolute(text) ? text : response.encodeRedirectURL(text));
      },
      endsPage: true,
    }),
});

export const param = defineTag({
  name: "param",
  description: "Adds a parameter to the URL of c:url, c:redirect or c:import.",
  attributes: { name: { required: true }, value: { description: "Without it, the body is the value." } },
  prepare: (use) =>
    withValueOrBody(use, (page, { name }, value) => {
      const parameters = page.enclosing(urlParameters);
      if (parameters === null) throw new JspTagException(`${use.name} belongs in ${urlParameters.description}.`);
      if (name) parameters.push([name, toElText(value)]);
    }),
});

export function isAbsolute(url: string): boolean {
  return /^[a-z\d+.-]*:/i.test(url);
}

/** JSTL puts its parameters before those that the URL has already. */
export function withParameters(url: string, parameters: UrlParameters, charset: string): string {
  if (parameters.length === 0) return url;
  const query = parameters
    .map(([name, value]) => `${formEncode(name, charset)}=${formEncode(value, charset)}`)
    .join("&");
  const mark = url.indexOf("?");
  return mark < 0 ? `${url}?${query}` : `${url.slice(0, mark + 1)}${query}&${url.slice(mark + 1)}`;
}

function targetOf(
  page: PageContext,
  given: PageText | null,
  context: PageText | null,
  parameters: UrlParameters,
): PageText {
  const path = given ?? PageText.of("");
  const base = baseOf(page, path.text, context);
  const charset = page.getResponse().getCharacterEncoding();
  const whole = new PageText(base.text + path.text, base.html + path.html);
  return inBothForms(whole, (form) => withParameters(form, parameters, charset));
}

function baseOf(page: PageContext, path: string, context: PageText | null): PageText {
  if (context === null || isAbsolute(path))
    return PageText.of(path.startsWith("/") ? page.getRequest().getContextPath() : "");
  if (!context.text.startsWith("/") || !path.startsWith("/")) {
    throw new JspTagException(`Both the context "${context}" and the path "${path}" must start with a slash.`);
  }
  return inBothForms(context, (form) => form.replace(/\/$/, ""));
}
