import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Position } from "../../diagnostics/source-file.js";
import { ELException, ElSyntaxError } from "../../el/errors.js";
import { type AttributeNode, type ElementNode, splitName } from "../parse/nodes.js";
import { unquote } from "../parse/quoting.js";
import { problems } from "../problems.js";
import type { Attribute, Tag } from "../tags/tag.js";
import { type Analysis, type Place, positionIn } from "./analysis.js";
import type { AttributeValue } from "./plan.js";
import { sourceOfAttribute, sourceOfElement } from "./value-sources.js";

type Code = Parameters<typeof problems.error>[0];

/** Checks and converts the attributes of one use of a tag. They are `complete` if nothing had to be reported. */
export async function attributeValuesOf(
  node: ElementNode,
  namedAttributes: readonly ElementNode[],
  tag: Tag,
  place: Place,
  analysis: Analysis,
): Promise<{ values: { declared: AttributeValue[]; dynamic: AttributeValue[] }; complete: boolean }> {
  const values = { declared: [] as AttributeValue[], dynamic: [] as AttributeValue[] };
  const seen = new Set<string>();
  let complete = true;
  const fail = (code: Code, at: Position, message: string) => {
    analysis.report(problems.error(code, at, message));
    complete = false;
  };
  const { prefix, localName } = splitName(node.name);
  const readsEl = !analysis.unit.options.elIgnored || analysis.unit.libraries.get(prefix)?.evaluatesLiterals(localName);

  for (const written of [...node.attributes, ...namedAttributes]) {
    const isElement = "kind" in written;
    const name = isElement ? nameGivenBy(written) : written.name;
    const at = positionIn(place, written.start);
    // In jsp:element, a jsp:attribute called "name" is one of the element that is written.
    const isDeclared = Object.hasOwn(tag.attributes, name) && !(isElement && node.name === "jsp:element");
    const attribute = isDeclared ? tag.attributes[name] : dynamicAttribute(tag, name);
    const key = `${isDeclared} ${name}`;
    if (!attribute) {
      const hint = didYouMean(name, Object.keys(tag.attributes));
      fail("unknown-tag-attribute", at, `<${node.name}> has no attribute "${name}".${hint}`);
      continue;
    }
    if (seen.has(key)) fail("bad-tag-attribute", at, `"${name}" is given twice.`);
    seen.add(key);
    try {
      const source = isElement
        ? await sourceOfElement(written, attribute, place, analysis)
        : sourceOfAttribute(written, attribute, readsEl ?? false, place, analysis);
      const fault = faultOf({ name, at, source }, attribute);
      if (fault) fail("bad-tag-attribute", at, `"${name}" of <${node.name}> ${fault}`);
      (isDeclared ? values.declared : values.dynamic).push({ name, at, source });
    } catch (error) {
      if (error instanceof ElSyntaxError) fail("bad-expression", at, error.message);
      else if (error instanceof ELException) fail("bad-tag-attribute", at, `In "${name}", ${error.message}`);
      else throw error;
    }
  }

  for (const [name, { required }] of Object.entries(tag.attributes)) {
    if (!required || seen.has(`true ${name}`)) continue;
    fail("missing-tag-attribute", positionIn(place, node.start), `<${node.name}> needs the attribute "${name}".`);
  }
  return { values, complete };
}

function nameGivenBy({ attributes }: ElementNode): string {
  return unquote(attributes.find(({ name }: AttributeNode) => name === "name")?.raw ?? "");
}

function dynamicAttribute({ dynamicAttributes, dynamicAttributeType = "text" }: Tag, name: string) {
  return dynamicAttributes?.test(name) ? { type: dynamicAttributeType } : undefined;
}

function faultOf({ source }: AttributeValue, { literal, oneOf, fragment }: Attribute): string | undefined {
  if (fragment) return source.kind === "fragment" ? undefined : "is a fragment, so it must be given by jsp:attribute.";
  if (source.kind !== "constant") return literal ? "takes no expression." : undefined;
  if (!oneOf || oneOf.some((allowed) => allowed.toLowerCase() === source.text.toLowerCase())) return undefined;
  return `cannot be "${source.text}". Use one of ${oneOf.join(", ")}.`;
}
