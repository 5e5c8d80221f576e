import { readPath } from "../../../beans/read.js";
import type { HttpRequest } from "../../../http/request.js";
import { isCollection, isMap, sizeOf } from "../../../values/collections.js";
import { toText } from "../../../values/to-text.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { expectAnyOf, noneGiven } from "../struts/alternatives.js";
import {
  afterLookup,
  BEAN_PROPERTY,
  type BeanProperty,
  findBean,
  propertyLookup,
  valueLookup,
} from "../struts/lookup.js";
import { SAVED_MESSAGES, selectedMessages } from "../struts/saved-messages.js";
import type { Attributes, Values } from "../tag.js";
import { defineOpposites } from "./opposites.js";
import { SELECTORS, SUBJECT, subjectLookup } from "./subject.js";

export const emptiness = defineOpposites({
  names: ["empty", "notEmpty"],
  claim: "the value is null, empty text or an empty collection",
  attributes: BEAN_PROPERTY,
  prepare(use) {
    expectAnyOf(use, ["name"]);
    return afterLookup(valueLookup(use.constants), isEmpty);
  },
});

function isEmpty(value: unknown): boolean {
  if (value === null || value === "") return true;
  // Counting an iterator would use it up.
  return (isMap(value) || (isCollection(value) && !isIterator(value))) && sizeOf(value) === 0;
}

function isIterator(value: object): boolean {
  return "next" in value || "nextElement" in value;
}

const PRESENCE_SELECTORS = [...SELECTORS, "role", "user"];

export const presence = defineOpposites({
  names: ["present", "notPresent"],
  claim: "the subject exists",
  attributes: {
    ...SUBJECT,
    role: { description: "Roles, separated by commas, of which the visitor needs one." },
    user: { description: "The name that the visitor must have logged in with." },
  },
  prepare(use) {
    expectAnyOf(use, PRESENCE_SELECTORS);
    const subject = subjectLookup(use.constants, valueOrNull);
    const exists = afterLookup(subject, (found) => found !== null);
    if (!use.has("role") && !use.has("user")) return exists;
    return (page, values) =>
      SELECTORS.some((name) => values[name] !== null) ? exists(page, values) : isVisitor(page.getRequest(), values);
  },
});

/** What cannot be read, for whatever reason, is absent. */
function valueOrNull(page: PageContext, { name, property, scope }: BeanProperty): unknown {
  const bean = findBean(page, name ?? "", scope);
  if (bean === null || property === null) return bean;
  try {
    const value = readPath(bean, property);
    return value instanceof Promise ? value.catch(() => null) : value;
  } catch {
    return null;
  }
}

function isVisitor(request: HttpRequest, { role, user }: { role: string | null; user: string | null }): boolean {
  if (role !== null) return role.split(",").some((each) => each !== "" && request.isUserInRole(each));
  if (user !== null) return request.getUserPrincipal()?.getName() === user;
  throw noneGiven(PRESENCE_SELECTORS);
}

const MATCH = {
  value: { required: true, description: "The text to look for." },
  location: { oneOf: ["start", "end"], description: "Where it must stand; by default, anywhere." },
  expr: { description: "Tests this text." },
  ...SUBJECT,
} as const satisfies Attributes;

type Match = Values<typeof MATCH>;

export const matching = defineOpposites({
  names: ["match", "notMatch"],
  claim: "the subject contains the value",
  attributes: MATCH,
  prepare(use) {
    expectAnyOf(use, [...SELECTORS, "expr"]);
    const subject = subjectLookup(use.constants, propertyLookup(use.constants));
    return afterLookup(
      (page, values: Match) => values.expr ?? subject(page, values),
      (found, _page, values) => matches(found, values),
    );
  },
});

function matches(subject: unknown, { value, location }: Match): boolean {
  if (subject === null) throw new JspException(`There is no text in which to look for "${value}".`);
  const text = toText(subject);
  if (location === null) return text.includes(value);
  if (location === "start") return text.startsWith(value);
  if (location === "end") return text.endsWith(value);
  throw new JspException(`"location" cannot be "${location}". Use start or end.`);
}

export const messagePresence = defineOpposites({
  names: ["messagesPresent", "messagesNotPresent"],
  claim: "there are errors or messages to show",
  attributes: SAVED_MESSAGES,
  prepare: () => (page, values) => selectedMessages(page, values).length > 0,
});
