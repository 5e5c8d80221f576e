import { type Diagnostic, throwIfErrors } from "../../diagnostics/diagnostic.js";
import type { PageContext } from "../../pages/runtime/page-context.js";
import { SCOPE_NAMES, scopeNamed } from "../../pages/runtime/scopes.js";
import { output, wrap } from "../../pages/tags/behaviour.js";
import { type Attributes, defineTag, type Values } from "../../pages/tags/tag.js";
import { ComponentDefinition } from "../component-definition.js";
import { factoryOf, findDefinition, SHARED_FACTORY } from "../definitions-factory.js";
import { openDefinitions } from "../open-definitions.js";
import { noSuchDefinition } from "./lookup.js";
import { type Receiver, receiverKey } from "./putting.js";

const DEFINITION = {
  id: { required: true, description: "The attribute that is to hold it." },
  scope: { default: "request", oneOf: SCOPE_NAMES },
  extends: { refersTo: "definition" },
  page: { refersTo: "page", description: "The layout." },
  template: { refersTo: "page", description: "The same as page." },
  role: { description: "It is inserted only if the user has this role." },
} as const satisfies Attributes;

export const definition = defineTag({
  name: "definition",
  description: "Makes a definition in the page, for tiles:insert's beanName.",
  attributes: DEFINITION,
  prepare: () =>
    wrap<Values<typeof DEFINITION>, Receiver & { readonly made: ComponentDefinition }>({
      provides: receiverKey(),
      open(page, values) {
        const made = new ComponentDefinition(values.extends ? parentNamed(page, values.extends) : null);
        made.setName(values.id);
        made.setPath(values.page ?? values.template ?? made.getPath());
        made.setRole(values.role ?? made.getRole());
        return { made, put: (name: string, value: unknown) => made.putAttribute(name, value) };
      },
      close: (page, { id, scope }, { made }) => page.setAttribute(id, made, scopeNamed(scope)),
    }),
});

export const initComponentDefinitions = defineTag({
  name: "initComponentDefinitions",
  description: "Reads a file of definitions, in an application that has no TilesPlugin.",
  attributes: { file: { required: true }, classname: { description: "Accepted, and without effect." } },
  body: "empty",
  prepare: ({ position, environment }) =>
    output(async (page, { file }) => {
      if (factoryOf(page.getRequest()) !== null) return;
      const diagnostics: Diagnostic[] = [];
      const factory = await openDefinitions({ value: file, at: position }, environment, (each) =>
        diagnostics.push(each),
      );
      throwIfErrors(diagnostics);
      diagnostics.forEach(environment.report);
      environment.context.setAttribute(SHARED_FACTORY, factory);
    }),
});

function parentNamed(page: PageContext, name: string): ComponentDefinition {
  const parent = findDefinition(name, page.getRequest());
  if (parent === null) throw noSuchDefinition(page, name);
  return parent;
}
