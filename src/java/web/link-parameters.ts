import { Globals } from "../../controller/globals.js";
import { tokenForForm } from "../../controller/tokens.js";
import { parameterValuesOf } from "../../http/query.js";
import type { PageContext } from "../../pages/runtime/page-context.js";
import { requireBean } from "../../pages/tags/struts/lookup.js";
import { requireParameterMap } from "../../pages/tags/struts/parameters.js";
import { entriesOf } from "../../values/collections.js";
import { toText } from "../../values/to-text.js";
import { HashMap } from "../collections/hash-maps.js";
import type { JavaMap } from "../collections/java-map.js";
import { PropertyUtils } from "../commons/bean-utils.js";

type Text = string | null;

type Sources = [
  paramId: Text,
  paramName: Text,
  paramProperty: Text,
  paramScope: Text,
  name: Text,
  property: Text,
  scope: Text,
  transaction: boolean,
];

export async function lookup(page: PageContext, name: string, property: Text, scope: Text): Promise<unknown> {
  const bean = requireBean(page, name, scope);
  return property === null ? bean : PropertyUtils.getProperty(bean, property);
}

/** The parameters that `html:link` would take from these attributes, or null if none is asked for. */
export async function computeParameters(
  page: PageContext,
  ...sources: Sources
): Promise<JavaMap<string, unknown> | null> {
  const [paramId, paramName, paramProperty, paramScope, name, property, scope, transaction] = sources;
  if (paramId === null && name === null && !transaction) return null;
  const map = name === null ? null : await lookup(page, name, property, scope);
  const entries = map === null ? [] : entriesOf(requireParameterMap(map, property ?? name));
  const parameters = new HashMap<string, unknown>(new Map(Array.from(entries, ([key, value]) => [toText(key), value])));

  const value =
    paramId === null || paramName === null ? null : await lookup(page, paramName, paramProperty, paramScope);
  if (paramId !== null && value !== null) {
    const known = parameters.get(paramId);
    parameters.put(paramId, known === null ? toText(value) : [...parameterValuesOf(known), toText(value)]);
  }
  const token = transaction ? tokenForForm(page.getRequest(), null) : null;
  if (token !== null) parameters.put(Globals.TOKEN_KEY, token);
  return parameters;
}
