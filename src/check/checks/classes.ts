import type { Expectation } from "../../classes/class-loader.js";
import type { BaseConfig } from "../../config/base-config.js";
import type { ClassReference, WebConfig } from "../../config/web-config.js";
import { Action } from "../../controller/action.js";
import { ExceptionHandler } from "../../controller/exception-handler.js";
import { RequestProcessor } from "../../controller/request-processor.js";
import { HttpServlet } from "../../http/servlet.js";
import { hasOwnFactory } from "../../inspect/application/read-bundles.js";
import type { Module } from "../../inspect/application/read-module.js";
import type { DefinitionDeclaration, ValueDeclaration } from "../../tiles/config/declarations.js";
import type { Check } from "../subject.js";

type Need = ClassReference & Expectation<object>;

/** Each class that configuration names must exist, compile, and be of the kind that is needed. */
export const checkClasses: Check = async ({ environment, modules, navigator, flows, classes, spring }, report) => {
  const needs: Need[] = [
    ...ofWebXml(environment.web),
    ...modules.flatMap((module) => ofModule(module, spring.delegates)),
    ...modules.flatMap(ofRules),
    ...[...navigator.definitions.values()].flatMap(ofDefinition),
    ...Array.from(flows?.services.values() ?? [], ({ type }) => type),
  ];
  for (const need of needs) {
    if (need.className !== "" && !need.className.includes("{")) await classes.loadClass(need, report, need);
  }
};

/** A library's servlet or exception is often not needed by the rest. */
function ofWebXml({ listeners, filters, servlets, errorPages }: WebConfig): Need[] {
  const classServlets = servlets.filter(({ jspFile }) => jspFile === undefined);
  return [
    ...listeners,
    ...filters,
    ...classServlets.map((servlet): Need => ({ ...servlet, base: HttpServlet, ifMissing: "warning" })),
    ...errorPages.flatMap(({ exception }): Need[] => (exception ? [{ ...exception, ifMissing: "warning" }] : [])),
  ];
}

function ofModule({ config }: Module, delegates: ReadonlyMap<unknown, unknown>): Need[] {
  const named = (attribute: string, base?: Need["base"]) => (owner: BaseConfig) => {
    const written = owner.declaration?.attributes.get(attribute);
    return written ? [{ className: written.value, at: written.at, base }] : [];
  };
  const mappings = config.findActionConfigs();
  const running = mappings.filter((mapping) => mapping.getForward() === null && mapping.getInclude() === null);
  return [
    ...running.filter(({ declaration }) => !delegates.has(declaration)).flatMap(named("type", Action)),
    ...config.findFormBeanConfigs().flatMap(named("type")),
    ...[config, ...mappings]
      .flatMap((owner) => owner.findExceptionConfigs())
      .flatMap(named("handler", ExceptionHandler)),
    ...config.findPlugInConfigs().flatMap(named("className")),
    ...config.findMessageResourcesConfigs().filter(hasOwnFactory).flatMap(named("factory")),
    ...named("processorClass", RequestProcessor)(config.getControllerConfig()),
  ];
}

function ofRules(module: Module): Need[] {
  return ownRulesInUse(module).map(({ classname, element }) => ({
    className: classname,
    at: element.positionOf("classname"),
  }));
}

/** The declarations of the application's own validation rules on which some field depends. */
export function ownRulesInUse({ validation }: Module) {
  const depends = [...(validation?.forms() ?? [])]
    .flatMap((form) => form.fields)
    .flatMap((field) => field.getDependencyList());
  return (validation?.rulesInOrder(depends) ?? []).flatMap(({ standard, declaration }) => {
    const { element } = declaration;
    return standard === undefined && element ? [{ ...declaration, element }] : [];
  });
}

function ofDefinition({ controller, attributes }: DefinitionDeclaration): Need[] {
  const beansIn = (value: ValueDeclaration): Need[] => {
    if (value.kind === "list") return value.items.flatMap(beansIn);
    return value.kind === "bean" ? [value] : [];
  };
  const controllers = controller?.type === "classname" ? [{ className: controller.value, at: controller.at }] : [];
  return [...controllers, ...[...attributes.values()].flatMap(beansIn)];
}
