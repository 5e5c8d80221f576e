import { noneGiven } from "../struts/alternatives.js";
import { cookiesNamed } from "../struts/cookies.js";
import { BEAN_PROPERTY, type BeanProperty, type Lookup } from "../struts/lookup.js";
import type { Attributes, Values } from "../tag.js";

export const SUBJECT = {
  cookie: { description: "Tests the cookie of this name." },
  header: { description: "Tests the request header of this name." },
  parameter: { description: "Tests the request parameter of this name." },
  ...BEAN_PROPERTY,
} as const satisfies Attributes;

/** In the order in which they win over each other. */
export const SELECTORS = ["cookie", "header", "name", "parameter"] as const;

type Subject = Values<typeof SUBJECT>;

/** The value that a condition is about, or null. */
export function subjectLookup(known: Partial<Subject>, lookUpBean: Lookup<BeanProperty>): Lookup<Subject> {
  if (known.cookie === null && known.header === null && typeof known.name === "string") return lookUpBean;
  return (page, values) => {
    const request = page.getRequest();
    if (values.cookie !== null) return cookiesNamed(request, values.cookie)[0]?.getValue() ?? null;
    if (values.header !== null) return request.getHeader(values.header);
    if (values.name !== null) return lookUpBean(page, values);
    if (values.parameter !== null) return request.getParameter(values.parameter);
    throw noneGiven(SELECTORS);
  };
}
