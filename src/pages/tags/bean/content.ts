import { Globals } from "../../../controller/globals.js";
import { tokenForForm } from "../../../controller/tokens.js";
import { authored } from "../../../el/page-text.js";
import { decodeFile } from "../../../text/charsets.js";
import { JspException } from "../../runtime/exceptions.js";
import { output } from "../behaviour.js";
import { addressLookup, TARGET, TARGET_KINDS } from "../struts/addresses.js";
import { expectOneOf } from "../struts/alternatives.js";
import { URL_ATTRIBUTES, withPairs } from "../struts/urls.js";
import { defineTag } from "../tag.js";
import { answerTo } from "./subrequest.js";
import { ID, idVariable } from "./variable.js";

export const resource = defineTag({
  name: "resource",
  description: "Keeps the text of a file of the application.",
  attributes: {
    ...ID,
    name: { required: true, refersTo: "page", description: "Its path from the web root." },
    input: { description: "With any value, keeps a stream instead." },
  },
  body: "empty",
  variables: idVariable(({ input }) => (input === undefined ? "java.lang.String" : "java.io.InputStream")),
  prepare: () =>
    output((page, { id, name, input }) => {
      const file = page.environment.webRoot.read(name);
      if (file === undefined) throw new JspException(`There is no file "${name}" under the web root.`);
      const content =
        input === null ? authored(decodeFile(file.bytes)) : page.getServletContext().getResourceAsStream(name);
      page.setAttribute(id, content);
    }),
});

export const include = defineTag({
  name: "include",
  description: "Keeps this application's answer to a URL. It opens no connection.",
  attributes: {
    ...ID,
    ...TARGET,
    name: { ...TARGET.page, description: "The older name for `page` (Struts 1.1)." },
    transaction: URL_ATTRIBUTES.transaction,
    anchor: { description: "Accepted; an anchor is never part of a request." },
  },
  body: "empty",
  variables: idVariable(() => "java.lang.String"),
  prepare(use) {
    expectOneOf(use, [...TARGET_KINDS, ...(use.has("name") ? ["name"] : [])]);
    const addressOf = addressLookup({}, "text");
    return output(async (page, values) => {
      const address = addressOf(page, { ...values, page: values.page ?? values.name }).replace(/#.*/s, "");
      const token = values.transaction ? tokenForForm(page.getRequest(), null) : null;
      const url = withPairs(address, token === null ? [] : [`${Globals.TOKEN_KEY}=${token}`], "&");
      page.setAttribute(values.id, await answerTo(page, url));
    });
  },
});
