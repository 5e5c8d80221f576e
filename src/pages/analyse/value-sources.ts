import { compileTemplate } from "../../el/compile.js";
import { authored } from "../../el/page-text.js";
import type { Template } from "../../el/syntax.js";
import { interned } from "../../values/interned.js";
import type { AttributeNode, ElementNode, PageNode } from "../parse/nodes.js";
import { attributeTemplate, unquote } from "../parse/quoting.js";
import { problems } from "../problems.js";
import type { Attribute } from "../tags/tag.js";
import { conversionTo } from "../tags/values.js";
import { type Analysis, type Place, positionIn } from "./analysis.js";
import type { Conversion, ValueSource } from "./plan.js";
import { trimmed } from "./text-of.js";

/** Where the value of an attribute in a start tag comes from. */
export function sourceOfAttribute(
  { raw, script }: AttributeNode,
  attribute: Attribute,
  readsEl: boolean,
  place: Place,
  analysis: Analysis,
): ValueSource {
  const convert = conversionOf(attribute, analysis);
  if (!script) return sourceOfTemplate(readsEl ? attributeTemplate(raw) : [unquote(raw)], convert, analysis);
  // Unlike EL, code can pass null.
  const convertResult: Conversion = (value) => (value === null || value === undefined ? null : convert(value));
  return { kind: "script", script: analysis.scriptOf(script, place), convert: convertResult };
}

/** Where the value of a jsp:attribute comes from. */
export async function sourceOfElement(
  { attributes, children }: ElementNode,
  attribute: Attribute,
  place: Place,
  analysis: Analysis,
): Promise<ValueSource> {
  for (const { name, start } of attributes.filter((each) => each.name !== "name" && each.name !== "trim")) {
    const message = `<jsp:attribute> has no attribute "${name}".`;
    analysis.report(problems.error("unknown-tag-attribute", positionIn(place, start), message));
  }
  const keepsSpace = attributes.some(({ name, raw }) => name === "trim" && raw.toLowerCase() === "false");
  const nodes = keepsSpace ? children : trimmed(children);
  if (attribute.fragment) return { kind: "fragment", steps: await analysis.stepsOf(nodes, place) };
  const convert = conversionOf(attribute, analysis);
  if (nodes.every(isText))
    return sourceOfTemplate(
      nodes.map(({ text }) => text),
      convert,
      analysis,
    );
  return { kind: "output", steps: await analysis.stepsOf(nodes, place), convert };
}

function sourceOfTemplate(template: Template, convert: Conversion, { vocabulary }: Analysis): ValueSource {
  if (template.some((part) => typeof part !== "string")) {
    return { kind: "el", evaluate: compileTemplate(template, vocabulary), convert };
  }
  const text = interned(template.join(""));
  return { kind: "constant", text, value: convert(authored(text)) };
}

function conversionOf({ type }: Attribute, { environment }: Analysis): Conversion {
  return conversionTo(type, environment.settings.escapeOutput);
}

function isText(node: PageNode) {
  return node.kind === "text";
}
