import { SaxesParser } from "saxes";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Position, SourceFile } from "../diagnostics/source-file.js";
import type { Resource } from "../values/resource.js";
import { decodeXml } from "./decode-xml.js";
import { problems } from "./problems.js";
import { XmlElement } from "./xml-element.js";
import { Entities, type EntityFinder } from "./xml-entities.js";
import { XmlFault } from "./xml-fault.js";

/**
 * Reads a configuration file into its root element, or reports why it cannot. A DTD is never fetched.
 * Entities that name a file are read only through `findEntity`.
 */
export function readXml(file: Resource, report: Report, findEntity?: EntityFinder): XmlElement | undefined {
  try {
    const source = decodeXml(file);
    const document = new XmlElement("", new Map(), source.positionAt(0));
    parseInto(document, source, new Entities(findEntity), false);
    return document.children[0];
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    report(problems.error(error.code, error.at, error.message));
    return undefined;
  }
}

function parseInto(parent: XmlElement, source: SourceFile, entities: Entities, fragment: boolean): void {
  const parser = new SaxesParser({ fragment, position: false });
  const here = () => source.positionAt(Math.max(0, parser.position - 1));
  const open = [parent];
  let closed = parent;
  let start = here();
  let attributePositions = new Map<string, Position>();

  const addText = (text: string) => {
    const element = open.at(-1) ?? parent;
    entities.expand(text, here, {
      text: (plain) => (element.text += plain),
      entity: (content) => parseInto(element, content, entities, true),
    });
  };
  const expandValue = (value: string) => {
    if (!Entities.occurIn(value)) return value;
    const holder = new XmlElement("", new Map(), start);
    open.push(holder);
    addText(value);
    return open.pop()?.text ?? "";
  };

  entities.announceTo(parser.ENTITIES);
  parser.on("doctype", (doctype) => entities.declare(doctype, source).announceTo(parser.ENTITIES));
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentagstart", () => {
    start = source.positionAt(source.text.lastIndexOf("<", parser.position - 2));
    attributePositions = new Map();
  });
  parser.on("attribute", ({ name }) => {
    const quote = source.text.charAt(parser.position - 1);
    attributePositions.set(name, source.positionAt(source.text.lastIndexOf(quote, parser.position - 2) + 1));
  });
  parser.on("opentag", ({ name, attributes }) => {
    const values = new Map(Object.entries(attributes).map(([key, value]) => [key, expandValue(value)]));
    const element = new XmlElement(name, values, start, attributePositions);
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => {
    closed = open.pop() ?? parent;
  });
  parser.on("error", ({ message }) => {
    throw bareAmpersand(source, parser.position) ?? new XmlFault("malformed-xml", here(), explain(message, closed));
  });
  parser.write(source.text).close();
}

function explain(fault: string, closed: XmlElement): string {
  if (fault.startsWith("unexpected close tag")) {
    return `This end tag does not match <${closed.name}>, which opens on line ${closed.position.line}.`;
  }
  return `This is not well-formed XML: ${fault.replace(/\.?$/, ".")}`;
}

/** The commonest mistake. The parser takes all up to the next semicolon for a name, and so fails far from it. */
function bareAmpersand(source: SourceFile, before: number): XmlFault | undefined {
  const matches = source.text.matchAll(/<!--.*?-->|<!\[CDATA\[.*?\]\]>|&(?!#?[\w.:-]+;)/gs);
  const found = Array.from(matches).find((match) => match[0] === "&" && match.index < before);
  return found && new XmlFault("malformed-xml", source.positionAt(found.index), 'Write a plain "&" as "&amp;".');
}
