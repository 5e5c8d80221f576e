import { readProperty } from "../../../beans/read.js";
import { writableType, writeProperty } from "../../../beans/write.js";
import { coerceTo } from "../../../el/coerce-to.js";
import { constructed } from "../../../values/construction.js";
import { andThen } from "../../../values/maybe-async.js";
import { requireClass } from "../../libraries/require-class.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { SCOPE_NAMES, scopeNamed } from "../../runtime/scopes.js";
import { output, wrap } from "../behaviour.js";
import { defineTag } from "../tag.js";
import { copyParameter, copyParameters } from "./copy-parameters.js";

export const useBean = defineTag({
  name: "useBean",
  description: "Finds a bean in a scope, or else creates it there and runs the body.",
  attributes: {
    id: { required: true, literal: true },
    scope: { default: "page", literal: true, oneOf: SCOPE_NAMES },
    class: { literal: true, refersTo: "class" },
    type: { literal: true, description: "Without a class, the bean must exist already." },
    beanName: { description: "The name of the class, where it is computed." },
  },
  variables: ({ id, type, class: className }) =>
    id === undefined ? [] : [{ name: id, scope: "at-begin", className: type ?? className ?? "java.lang.Object" }],
  async prepare(use) {
    const { id = "", scope: scopeName = "page", class: className } = use.constants;
    if (!use.has("class") && !use.has("type")) use.report('jsp:useBean needs "class" or "type".');
    if (className && !className.startsWith("java.")) {
      await requireClass({ className: withoutTypeArguments(className), at: use.position }, use.environment);
    }
    const scope = scopeNamed(scopeName);

    const create = async (page: PageContext, name: string | null) => {
      if (name === null) throw new JspException(`There is no bean "${id}" in ${scopeName} scope.`);
      page.setAttribute(id, await instanceOf(withoutTypeArguments(name), page), scope);
      return true;
    };
    return wrap({
      open: (page, { beanName }) => page.getAttribute(id, scope) === null && create(page, className ?? beanName),
      runsBody: (isNew) => isNew,
    });
  },
});

export const setProperty = defineTag({
  name: "setProperty",
  description: "Sets a bean's property to a value or a request parameter.",
  attributes: {
    name: { required: true },
    property: { required: true, description: "`*` sets every property for which there is a parameter." },
    param: { description: "By default, the parameter with the property's name." },
    value: { type: "object" },
  },
  body: "empty",
  prepare({ has, isScript, report }) {
    if (has("value") && has("param")) report('jsp:setProperty takes "value" or "param", not both.');
    const takesValue = has("value");
    const keepsNull = isScript("value");
    return output((page, { name, property, param, value }) => {
      const bean = beanNamed(name, page);
      if (property === "*") return copyParameters(bean, page.getRequest());
      if (!takesValue) return copyParameter(bean, property, page.getRequest(), param ?? property);
      const type = keepsNull && value === null ? null : writableType(bean, property);
      return writeProperty(bean, property, type === null ? value : coerceTo(value, type));
    });
  },
});

export const getProperty = defineTag({
  name: "getProperty",
  description: "Writes a bean's property; null is written as `null`.",
  attributes: { name: { required: true }, property: { required: true } },
  body: "empty",
  prepare: () =>
    output((page, { name, property }) =>
      andThen(readProperty(beanNamed(name, page), property), (it) => page.print(it)),
    ),
});

function beanNamed(name: string, page: PageContext): unknown {
  const bean = page.findAttribute(name);
  if (bean === null) throw new JspException(`There is no bean "${name}" in any scope.`);
  return bean;
}

function withoutTypeArguments(className: string): string {
  return className.replace(/<.*/s, "");
}

async function instanceOf(className: string, page: PageContext): Promise<unknown> {
  if (className === "java.lang.String") return "";
  if (className === "java.util.Date") return new Date();
  const type = await page.environment.classes.load(className);
  if (typeof type !== "function") throw new JspException(`There is no class "${className}".`);
  return constructed(Reflect.construct(type, []) as object);
}
