import { Cookie } from "../../../http/cookie.js";
import type { HttpRequest } from "../../../http/request.js";
import { JspException } from "../../runtime/exceptions.js";
import { output } from "../behaviour.js";
import { cookiesNamed } from "../struts/cookies.js";
import { type Attributes, defineTag, type Tag } from "../tag.js";
import { ID, idVariable } from "./variable.js";

interface Source {
  readonly className: string;
  valuesOf(request: HttpRequest, name: string): readonly unknown[];
  standIn?(name: string, value: string): unknown;
}

const SOURCES: Readonly<Record<string, Source>> = {
  cookie: {
    className: "javax.servlet.http.Cookie",
    valuesOf: cookiesNamed,
    standIn: (name, value) => new Cookie(name, value),
  },
  header: { className: "java.lang.String", valuesOf: (request, name) => request.getHeaders(name) },
  parameter: { className: "java.lang.String", valuesOf: (request, name) => request.getParameterValues(name) ?? [] },
};

const REQUEST_VALUE = {
  ...ID,
  name: { required: true },
  multiple: { description: "With any value, keeps a list of all that have the name." },
  value: { description: "Stands in if the request has none." },
} as const satisfies Attributes;

export const requestValues: readonly Tag[] = Object.entries(SOURCES).map(([kind, { className, valuesOf, standIn }]) =>
  defineTag({
    name: kind,
    description: `Keeps a ${kind} of the request.`,
    attributes: REQUEST_VALUE,
    body: "empty",
    variables: idVariable(({ multiple }) => (multiple === undefined ? className : `${className}[]`)),
    prepare: () =>
      output((page, { id, name, multiple, value }) => {
        let found = valuesOf(page.getRequest(), name);
        if (found.length === 0) {
          if (value === null)
            throw new JspException(`The request has no ${kind} "${name}". Give a "value" to stand in.`);
          found = [standIn?.(name, value) ?? value];
        }
        page.setAttribute(id, multiple === null ? found[0] : found);
      }),
  }),
);
