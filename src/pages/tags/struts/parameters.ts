import { Globals } from "../../../controller/globals.js";
import { tokenForForm } from "../../../controller/tokens.js";
import { Query } from "../../../http/query.js";
import { isMap, type MapValue } from "../../../values/collections.js";
import { andThen, type MaybeAsync } from "../../../values/maybe-async.js";
import { toText } from "../../../values/to-text.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { SCOPE_NAMES } from "../../runtime/scopes.js";
import type { Attributes, Values } from "../tag.js";
import {
  afterLookup,
  BEAN_PROPERTY,
  fixedLookup,
  type Lookup,
  propertyLookup,
  readerOf,
  requireBean,
} from "./lookup.js";
import { loopIndex } from "./loop-index.js";

export const PARAMETERS = {
  paramId: { description: "The name of one parameter." },
  paramName: { description: "The bean that holds its value." },
  paramProperty: { description: "A property path into that bean." },
  paramScope: { oneOf: SCOPE_NAMES },
  ...BEAN_PROPERTY,
  name: { description: "A map of parameters, or with `property`, a bean that has one." },
  useLocalEncoding: { type: "boolean", description: "Encodes in the page's charset instead of UTF-8." },
} as const satisfies Attributes;

export type ParameterValues = Omit<Values<typeof PARAMETERS>, "dynamicAttributes">;

export interface QueryValues extends ParameterValues {
  readonly transaction: boolean | null;
  readonly indexed?: boolean | null;
  readonly indexId?: string | null;
}

/** Gives the encoded pairs. `added` holds those of the html:param tags in the body. */
export type PairsLookup = (
  page: PageContext,
  values: QueryValues,
  added: Query | null,
) => MaybeAsync<readonly string[]>;

export function pairsLookup(known: Partial<QueryValues>): PairsLookup {
  const single = singleParameterLookup(known);
  const map = parameterMapLookup(known);
  return (page, values, added) =>
    andThen(map(page, values), (entries) =>
      andThen(single(page, values), (value) => {
        const query = entries === null ? new Query() : Query.copyOf(entries);
        if (value !== null && values.paramId !== null) query.add(values.paramId, toText(value));
        addImplied(query, page, values, added);
        return query.pairs(charsetFor(page, values));
      }),
    );
}

/** The value for `paramId`, or null. */
export function singleParameterLookup(known: Partial<ParameterValues>): Lookup<ParameterValues> {
  if (known.paramId === null) return () => null;
  if (
    known.paramId !== undefined &&
    known.paramName &&
    known.paramProperty !== undefined &&
    known.paramScope === null
  ) {
    return fixedLookup(known.paramName, known.paramProperty);
  }
  const read = readerOf(known.paramProperty);
  return (page, { paramId, paramName, paramProperty, paramScope }) =>
    paramId === null || paramName === null ? null : read(requireBean(page, paramName, paramScope), paramProperty);
}

export function parameterMapLookup(known: Partial<ParameterValues>) {
  const lookUp = propertyLookup(known);
  return afterLookup(
    (page, values: ParameterValues) => (values.name === null ? null : lookUp(page, values)),
    (found, _page, { name, property }) => (found === null ? null : requireParameterMap(found, property ?? name)),
  );
}

export function requireParameterMap(value: unknown, source: string | null): MapValue {
  if (isMap(value)) return value;
  throw new JspException(`"${source}" must be a map of parameters. For a single one, use "paramId" and "paramName".`);
}

export function charsetFor(page: PageContext, { useLocalEncoding }: ParameterValues): string {
  return useLocalEncoding ? page.getResponse().getCharacterEncoding() : "UTF-8";
}

function addImplied(query: Query, page: PageContext, values: QueryValues, added: Query | null): void {
  const token = values.transaction ? tokenForForm(page.getRequest(), null) : null;
  if (token !== null) query.set(Globals.TOKEN_KEY, token);
  if (added !== null) query.setAll(added);
  if (values.indexed) query.set(values.indexId ?? "index", loopIndex(page));
}
