import { andThen } from "../../../values/maybe-async.js";
import { output } from "../behaviour.js";
import { globalForward, moduleFor, TARGET_KINDS } from "../struts/addresses.js";
import { expectOneOf } from "../struts/alternatives.js";
import { URL_ATTRIBUTES, urlLookup } from "../struts/urls.js";
import { defineTag } from "../tag.js";

export const forward = defineTag({
  name: "forward",
  description: "Takes a global forward, by forwarding or redirecting as it says, and ends the page.",
  attributes: { name: { required: true, refersTo: "forward" } },
  body: "empty",
  prepare: () =>
    output(
      (page, { name }) => {
        const module = moduleFor(page, null);
        const target = globalForward(module, name);
        const path = target.getPath().startsWith("/") ? module.getPrefix() + target.getPath() : target.getPath();
        if (!target.getRedirect()) return page.forward(path);
        const response = page.getResponse();
        const url = path.startsWith("/") ? page.getRequest().getContextPath() + path : path;
        return response.sendRedirect(response.encodeRedirectURL(url));
      },
      { endsPage: true },
    ),
});

export const redirect = defineTag({
  name: "redirect",
  description: "Redirects to a URL, made as html:link makes it, and ends the page.",
  attributes: URL_ATTRIBUTES,
  prepare(use) {
    expectOneOf(use, TARGET_KINDS);
    const urlOf = urlLookup(use.constants, { destination: "text", separator: () => "&" });
    return output((page, values) => andThen(urlOf(page, values, null), (url) => page.getResponse().sendRedirect(url)), {
      endsPage: true,
    });
  },
});
