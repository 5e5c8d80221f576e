import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { Declarations, ModuleDeclaration } from "./declaration.js";
import { ElementReader } from "./element-reader.js";
import { resolveInheritance } from "./inheritance.js";
import { problems } from "./problems.js";
import { DeclarationReader } from "./read-declaration.js";
import { DECORATION, DEFAULT_BUNDLE_KEY, type DeclarationKind, SECTIONS } from "./struts-schema.js";
import type { XmlElement } from "./xml-element.js";

/** Reads the struts-config files of one module, given by their root elements. */
export function readStrutsConfig(prefix: string, roots: readonly XmlElement[], report: Report): ModuleDeclaration {
  const module: ModuleDeclaration = {
    prefix,
    formBeans: new Map(),
    exceptions: new Map(),
    forwards: new Map(),
    actions: new Map(),
    messageResources: new Map(),
    plugIns: [],
    dataSources: [],
    controller: undefined,
  };
  const reader = new DeclarationReader(new ElementReader(report));
  for (const root of roots) readFile(root, module, reader);
  resolveInheritance(module, report);
  checkMappings(module, report);
  return module;
}

function readFile(root: XmlElement, module: ModuleDeclaration, reader: DeclarationReader): void {
  if (root.name !== "struts-config") {
    const message = `A module's file must hold <struts-config>, not <${root.name}>.`;
    reader.elements.report(problems.error("unknown-element", root.position, message));
    return;
  }
  reader.elements.allowChildren(root, [...SECTIONS, ...DECORATION]);
  const readSections = (name: string, kind: DeclarationKind, into: Declarations) => {
    for (const section of root.childrenNamed(name)) {
      const type = section.attribute("type");
      if (type) reader.defaultClasses.set(kind, { value: type, at: section.positionOf("type") });
      reader.elements.allowChildren(section, [kind]);
      reader.readAll(section, kind, into);
    }
  };
  readSections("form-beans", "form-bean", module.formBeans);
  readSections("global-exceptions", "exception", module.exceptions);
  readSections("global-forwards", "forward", module.forwards);
  readSections("action-mappings", "action", module.actions);
  for (const element of root.childrenNamed("controller")) module.controller = reader.read(element, "controller");
  for (const element of root.childrenNamed("plug-in")) module.plugIns.push(reader.read(element, "plug-in"));
  for (const section of root.childrenNamed("data-sources")) module.dataSources.push(...section.children);
  for (const element of root.childrenNamed("message-resources")) {
    const bundle = reader.read(element, "message-resources");
    const key = bundle.attributes.get("key") ?? { value: DEFAULT_BUNDLE_KEY, at: element.position };
    reader.put(module.messageResources, key, bundle);
  }
}

/** Warnings, because Struts starts with these mistakes and the other mappings work. */
function checkMappings({ actions, formBeans }: ModuleDeclaration, report: Report): void {
  for (const { attributes } of actions.values()) {
    const path = attributes.get("path");
    if (path && !/^[/*]/.test(path.value)) {
      const message = `No request can reach "${path.value}". Begin the path with a slash.`;
      report(problems.warning("invalid-setting", path.at, message));
    }
    const form = attributes.get("name");
    if (form?.value && !form.value.includes("{") && !formBeans.has(form.value)) {
      const message = `There is no form bean "${form.value}".${didYouMean(form.value, formBeans.keys())}`;
      report(problems.warning("unknown-reference", form.at, message));
    }
  }
}
