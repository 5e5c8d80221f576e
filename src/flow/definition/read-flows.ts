import type { XmlElement } from "../../config/xml-element.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { problems } from "../problems.js";
import { checkReferences } from "./check-references.js";
import type { Dependency, FlowDefinition, FlowDefinitions, Reference, ServiceDefinition } from "./definitions.js";
import { FlowElement } from "./flow-element.js";
import { readSteps, STEP_NAMES } from "./read-steps.js";

export const FLOWS_FILE = "/WEB-INF/business-flows.xml";

const DEPENDENCY = ["value", "service", "dataSource"] as const;

/** Reads business-flows.xml, and reports all that can be told without loading a class. */
export function readFlows(xml: XmlElement, report: Report): FlowDefinitions {
  const root = new FlowElement(xml, report);
  if (xml.name !== "business-flows") root.complain(`The root element must be <business-flows>, not <${xml.name}>.`);
  root.allow([...xml.attributes.keys()], ["service", "flow"]);
  const definitions = {
    services: byName(root.children("service").map(readService), "service", report),
    flows: byName(root.children("flow").map(readFlow), "flow", report),
  };
  checkReferences(definitions, report);
  return definitions;
}

function readFlow(element: FlowElement): FlowDefinition {
  element.allow(["name"], STEP_NAMES);
  return { ...element.reference("name"), steps: readSteps(element) };
}

function readService(element: FlowElement): ServiceDefinition {
  if (element.has("bean")) {
    const bean = element.allow(["name", "bean"]).reference("bean");
    const type = { className: "", at: bean.at };
    return { ...element.reference("name"), type, bean, arguments: [], properties: [], destroy: undefined };
  }
  element.allow(["name", "type", "destroy"], ["arg", "property"]);
  const { name: className, at } = element.reference("type");
  return {
    ...element.reference("name"),
    type: { className, at },
    bean: undefined,
    arguments: element.children("arg").map((argument) => readDependency(argument.allow(DEPENDENCY))),
    properties: element
      .children("property")
      .map((property) => [property.allow(["name", ...DEPENDENCY]).reference("name"), readDependency(property)]),
    destroy: element.has("destroy") ? element.reference("destroy") : undefined,
  };
}

function readDependency(element: FlowElement): Dependency {
  const [kind, ...others] = DEPENDENCY.filter((attribute) => element.has(attribute));
  if (kind === undefined || others.length > 0) {
    element.complain(`<${element.xml.name}> needs exactly one of the attributes ${DEPENDENCY.join(", ")}.`);
    return { kind: "value", value: { text: "", evaluate: () => null } };
  }
  return kind === "value" ? { kind, value: element.expression(kind) } : { kind, target: element.reference(kind) };
}

function byName<T extends Reference>(declarations: readonly T[], kind: string, report: Report): Map<string, T> {
  const named = new Map<string, T>();
  for (const declaration of declarations) {
    const { name, at } = declaration;
    const earlier = named.get(name);
    if (earlier) report(problems.error("invalid-flow", at, `Line ${earlier.at.line} has a ${kind} "${name}" already.`));
    else if (name !== "") named.set(name, declaration);
  }
  return named;
}
