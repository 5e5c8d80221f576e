import type { AttributeReader } from "../../config/attribute-reader.js";
import type { Written } from "../../config/declaration.js";
import { problems } from "../../config/problems.js";
import type { XmlElement } from "../../config/xml-element.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { ATTRIBUTE_TYPES } from "../typed-attribute.js";
import type {
  BeanDeclaration,
  ControllerDeclaration,
  DefinitionDeclaration,
  TextDeclaration,
  ValueDeclaration,
} from "./declarations.js";

/** The roots that the versions of Tiles have had, and what each calls a definition. */
const DIALECTS: ReadonlyMap<string, string> = new Map([
  ["tiles-definitions", "definition"],
  ["component-definitions", "definition"],
  ["component-instances", "instance"],
]);

const PATHS = ["path", "page", "template"];
const CONTROLLERS = ["controllerClass", "controllerUrl", "controller", "controllerType"];
const PUTS = ["put", "putAttribute", "putList"];
const LIST_ITEMS = ["add", "item", "bean", "putList"];
const MENU_ITEM = "org.apache.struts.tiles.beans.SimpleMenuItem";

export function readDefinitionsIn(root: XmlElement, reader: AttributeReader): DefinitionDeclaration[] {
  const name = DIALECTS.get(root.name);
  if (name === undefined) {
    reader.report(
      problems.error("unknown-element", root.position, `Expected <tiles-definitions>, not <${root.name}>.`),
    );
    return [];
  }
  reader.allowChildren(root, [name]);
  return root.childrenNamed(name).map((element) => readDefinition(element, reader));
}

function readDefinition(element: XmlElement, reader: AttributeReader): DefinitionDeclaration {
  reader.allowAttributes(element, ["id", "name", "extends", "role", ...PATHS, ...CONTROLLERS]);
  reader.allowChildren(element, [...PUTS, "icon", "display-name", "description"]);
  const puts = element.children.filter((child) => PUTS.includes(child.name));
  return {
    name: reader.requiredAttribute(element, "name"),
    at: element.position,
    parent: written(element, "extends"),
    path: written(element, ...PATHS),
    role: element.attribute("role"),
    controller: readController(element),
    attributes: new Map(puts.map((put) => [reader.requiredAttribute(put, "name"), readValue(put, reader)])),
  };
}

function readController(element: XmlElement): ControllerDeclaration | undefined {
  const byClass = written(element, "controllerClass");
  if (byClass) return { ...byClass, type: "classname" };
  const byUrl = written(element, "controllerUrl");
  if (byUrl) return { ...byUrl, type: "url" };
  const either = written(element, "controller");
  const type = element.attribute("controllerType")?.toLowerCase();
  return either && { ...either, type: type === "url" || type === "classname" ? type : undefined };
}

function readValue(element: XmlElement, reader: AttributeReader): ValueDeclaration {
  if (element.name === "item" || element.name === "bean") return readBean(element, reader);
  if (element.name !== "putList") return readText(element, reader);
  reader.allowChildren(element, LIST_ITEMS);
  const items = element.children.filter((child) => LIST_ITEMS.includes(child.name));
  return { kind: "list", items: items.map((item) => readValue(item, reader)) };
}

function readText(element: XmlElement, reader: AttributeReader): TextDeclaration {
  reader.allowAttributes(element, ["id", "name", "value", "content", "type", "direct", "role"]);
  const value = written(element, "value", "content");
  const text = element.text.trim() || value?.value;
  return { kind: "text", text, type: readType(element, reader), at: value?.at ?? element.position };
}

function readType(element: XmlElement, reader: AttributeReader): string | undefined {
  const direct = element.attribute("direct");
  if (direct !== undefined) return direct.toLowerCase() === "true" ? "string" : undefined;
  const type = element.attribute("type")?.toLowerCase();
  if (type === undefined || ATTRIBUTE_TYPES.has(type)) return type;
  const message = `There is no type "${type}".${didYouMean(type, ATTRIBUTE_TYPES.keys())}`;
  reader.report(problems.warning("invalid-setting", element.positionOf("type"), message));
  return undefined;
}

function readBean(element: XmlElement, reader: AttributeReader): BeanDeclaration {
  const properties = new Map<string, Written>();
  for (const [name, value] of element.attributes) {
    if (name !== "classtype" && name !== "id") properties.set(name, { value, at: element.positionOf(name) });
  }
  for (const child of element.childrenNamed("set-property")) {
    const value = reader.requiredAttribute(child, "value");
    properties.set(reader.requiredAttribute(child, "property"), { value, at: child.position });
  }
  const className = element.attribute("classtype") ?? MENU_ITEM;
  return { kind: "bean", className, at: element.positionOf("classtype"), properties };
}

/** Of attributes that mean the same, the last one counts. */
function written(element: XmlElement, ...names: readonly string[]): Written | undefined {
  const [name, value] = [...element.attributes].findLast(([each]) => names.includes(each)) ?? [];
  return name === undefined || value === undefined ? undefined : { value, at: element.positionOf(name) };
}
