import type { AttributeReader } from "../../config/attribute-reader.js";
import { commaSeparated } from "../../config/attribute-reader.js";
import { FALSE, TRUE } from "../../config/declaration.js";
import type { XmlElement } from "../../config/xml-element.js";
import { Field } from "./field.js";
import { Arg, Msg, Var } from "./field-parts.js";

/** Gives the value of a constant. */
export type Constants = (name: string) => string | undefined;

const ARGS = ["arg", "arg0", "arg1", "arg2", "arg3"];
const MOST_ARGS = 100;

export function readField(element: XmlElement, constants: Constants, reader: AttributeReader): Field {
  reader.allowChildren(element, ["msg", "var", ...ARGS]);
  reader.allowAttributes(element, [
    "property",
    "depends",
    "page",
    "indexedListProperty",
    "indexedProperty",
    "key",
    "fieldOrder",
  ]);
  const field = new Field({
    element,
    property: fill(reader.requiredAttribute(element, "property"), constants),
    list: element.attribute("indexedListProperty") || null,
    page: reader.countAttribute(element, "page") ?? 0,
    depends: commaSeparated(element.attribute("depends")),
    vars: new Map(),
    messages: new Map(),
    args: [],
  });
  for (const child of element.childrenNamed("var")) field.addVar(readVar(child, constants, reader));
  const constantsAndVars: Constants = (name) =>
    name.startsWith("var:") ? (field.getVarValue(name.slice("var:".length)) ?? undefined) : constants(name);
  for (const child of element.children) {
    if (child.name === "msg") field.addMsg(readKeyed(new Msg(), child, constants));
    if (ARGS.includes(child.name)) field.addArg(readArg(child, constantsAndVars, reader));
  }
  return field;
}

function readVar(element: XmlElement, constants: Constants, reader: AttributeReader): Var {
  const value = fill(element.childText("var-value") ?? "", constants);
  const variable = new Var(reader.childText(element, "var-name"), value, element.childText("var-jstype"));
  variable.setResource(TRUE.test(element.attribute("resource") ?? ""));
  variable.setBundle(element.attribute("bundle") ?? null);
  return variable;
}

function readArg(element: XmlElement, constants: Constants, reader: AttributeReader): Arg {
  const arg = readKeyed(new Arg(), element, constants);
  const numeral = element.name.slice("arg".length);
  arg.setPosition(numeral === "" ? (reader.countAttribute(element, "position", MOST_ARGS) ?? -1) : Number(numeral));
  return arg;
}

function readKeyed<Part extends Msg>(part: Part, element: XmlElement, constants: Constants): Part {
  part.setName(element.attribute("name") ?? null);
  part.setKey(fill(element.attribute("key") ?? "", constants));
  part.setBundle(element.attribute("bundle") ?? null);
  part.setResource(!FALSE.test(element.attribute("resource") ?? ""));
  return part;
}

/** Replaces each `${name}`, also within the values. What is unknown stays, since a mask may hold such text. */
function fill(text: string, constants: Constants, open: readonly string[] = []): string {
  return text.replace(/\$\{([^{}]+)\}/g, (reference, name: string) => {
    const value = open.includes(name) ? undefined : constants(name);
    return value === undefined ? reference : fill(value, constants, [...open, name]);
  });
}
