import type { ModuleConfig } from "../../../config/module-config.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { output } from "../behaviour.js";
import { moduleFor } from "../struts/addresses.js";
import { expectOneOf, requireOneOf } from "../struts/alternatives.js";
import { defineTag } from "../tag.js";
import { ID, idVariable } from "./variable.js";

const PAGE_OBJECTS = new Map<string, { className: string; of(page: PageContext): unknown }>([
  ["application", { className: "javax.servlet.ServletContext", of: (page) => page.getServletContext() }],
  ["config", { className: "javax.servlet.ServletConfig", of: (page) => page.getServletConfig() }],
  ["request", { className: "javax.servlet.ServletRequest", of: (page) => page.getRequest() }],
  ["response", { className: "javax.servlet.ServletResponse", of: (page) => page.getResponse() }],
  ["session", { className: "javax.servlet.http.HttpSession", of: (page) => page.getSession() }],
]);

export const pageObject = defineTag({
  name: "page",
  description: "Keeps one of the page's own objects as a bean.",
  attributes: { ...ID, property: { required: true, oneOf: [...PAGE_OBJECTS.keys()] } },
  body: "empty",
  variables: idVariable(
    ({ property = "" }) => PAGE_OBJECTS.get(property.toLowerCase())?.className ?? "java.lang.Object",
  ),
  prepare: () =>
    output((page, { id, property }) => {
      const object = PAGE_OBJECTS.get(property.toLowerCase());
      if (!object)
        throw new JspException(`"property" cannot be "${property}". Use ${[...PAGE_OBJECTS.keys()].join(", ")}.`);
      page.setAttribute(id, object.of(page));
    }),
});

const CONFIG_KINDS = ["formBean", "forward", "mapping"] as const;

const CONFIG_OBJECTS: Record<
  (typeof CONFIG_KINDS)[number],
  { className: string; find(module: ModuleConfig, name: string): unknown }
> = {
  formBean: {
    className: "org.apache.struts.action.ActionFormBean",
    find: (module, name) => module.findFormBeanConfig(name),
  },
  forward: {
    className: "org.apache.struts.action.ActionForward",
    find: (module, name) => module.findForwardConfig(name),
  },
  mapping: {
    className: "org.apache.struts.action.ActionMapping",
    find: (module, name) => module.findActionConfig(name),
  },
};

export const configObject = defineTag({
  name: "struts",
  description: "Keeps a form bean's definition, a global forward or a mapping as a bean.",
  attributes: { ...ID, formBean: {}, forward: { refersTo: "forward" }, mapping: { refersTo: "action" } },
  body: "empty",
  variables: idVariable((literals) => {
    const kind = CONFIG_KINDS.find((each) => literals[each] !== undefined);
    return kind === undefined ? "java.lang.Object" : CONFIG_OBJECTS[kind].className;
  }),
  prepare(use) {
    expectOneOf(use, CONFIG_KINDS);
    return output((page, values) => {
      requireOneOf(values, CONFIG_KINDS);
      for (const kind of CONFIG_KINDS) {
        const name = values[kind];
        if (name === null) continue;
        const found = CONFIG_OBJECTS[kind].find(moduleFor(page, null), name);
        if (found === null) throw new JspException(`The configuration has no ${kind} "${name}".`);
        page.setAttribute(values.id, found);
      }
    });
  },
});
