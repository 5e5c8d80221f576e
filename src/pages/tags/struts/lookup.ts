import { pathReader, readPath } from "../../../beans/read.js";
import { didYouMean } from "../../../diagnostics/nearest-name.js";
import type { MaybeAsync } from "../../../values/maybe-async.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { SCOPE_NAMES, scopeNamed } from "../../runtime/scopes.js";
import type { Attributes } from "../tag.js";

/** The request attribute under which html:form offers its bean to the fields inside it. */
export const FORM_BEAN = "org.apache.struts.taglib.html.BEAN";

export const BEAN_PROPERTY = {
  name: { description: "A bean in any scope." },
  property: { description: "A property path into that bean." },
  scope: { oneOf: SCOPE_NAMES, description: "The only scope in which to look." },
} as const satisfies Attributes;

export const COLLECTION = {
  collection: { type: "object", description: "The collection itself, instead of a name." },
  ...BEAN_PROPERTY,
} as const satisfies Attributes;

export interface BeanProperty {
  readonly name: string | null;
  readonly property: string | null;
  readonly scope?: string | null;
}

export type Lookup<V, T = unknown> = (page: PageContext, values: V) => MaybeAsync<T>;

/** Reads a path from a bean. Without a path, gives the bean. */
export type PathReader = (bean: unknown, path: string | null) => MaybeAsync<unknown>;

export function findBean(page: PageContext, name: string, scope?: string | null): unknown {
  return scope ? page.getAttribute(name, scopeNamed(scope)) : page.findAttribute(name);
}

/** Without a name, the bean is that of the enclosing form. */
export function requireBean(page: PageContext, name: string | null, scope?: string | null): unknown {
  const bean = findBean(page, name ?? FORM_BEAN, scope);
  if (bean === null) throw missingBean(page, name, scope);
  return bean;
}

/** The path is parsed now if it is known now. */
export function readerOf(knownPath: string | null | undefined): PathReader {
  if (knownPath === undefined) return (bean, path) => (path === null ? bean : readPath(bean, path));
  return knownPath === null ? (bean) => bean : pathReader(knownPath);
}

/** What `name`, `property` and `scope` lead to. The bean has to exist. */
export function propertyLookup({ name, property, scope }: Partial<BeanProperty>): Lookup<BeanProperty> {
  if (name !== undefined && property !== undefined && scope === null) return fixedLookup(name, property);
  const read = readerOf(property);
  return (page, values) => read(requireBean(page, values.name, values.scope), values.property);
}

/** The usual case: the bean may be in any scope, and nothing is computed. */
export function fixedLookup(name: string | null, property: string | null): Lookup<unknown> {
  const read = readerOf(property);
  const attribute = name ?? FORM_BEAN;
  return (page) => read(page.findAttribute(attribute) ?? requireBean(page, name), property);
}

/** Like `propertyLookup`, but the bean may be missing unless a property of it is wanted. */
export function valueLookup(known: Partial<BeanProperty>): Lookup<BeanProperty> {
  const lookUp = propertyLookup(known);
  if (typeof known.property === "string") return lookUp;
  return (page, values) =>
    values.property === null ? findBean(page, values.name ?? FORM_BEAN, values.scope) : lookUp(page, values);
}

export function collectionLookup(
  known: Partial<BeanProperty>,
): Lookup<BeanProperty & { readonly collection: unknown }> {
  const lookUp = propertyLookup(known);
  return (page, values) => values.collection ?? (values.name === null ? null : lookUp(page, values));
}

/** Joins a lookup, which waits only for an async getter, to what is done with its result. */
export function afterLookup<V, T, R>(
  lookUp: Lookup<V, T>,
  next: (found: T, page: PageContext, values: V) => MaybeAsync<R>,
): Lookup<V, R> {
  const later = (found: Promise<T>, page: PageContext, values: V) => found.then((each) => next(each, page, values));
  return (page, values) => {
    const found = lookUp(page, values);
    return found instanceof Promise ? later(found, page, values) : next(found, page, values);
  };
}

function missingBean(page: PageContext, name: string | null, scope?: string | null): JspException {
  if (!name || name === FORM_BEAN) {
    return new JspException('This tag has no bean to read. Put it inside a form, or give it a "name".');
  }
  const names = SCOPE_NAMES.flatMap((each) => page.getAttributeNamesInScope(scopeNamed(each)));
  const others = names.filter((each) => each !== name);
  return new JspException(
    `There is no bean "${name}" in ${scope ? `the ${scope}` : "any"} scope.${didYouMean(name, others)}`,
  );
}
