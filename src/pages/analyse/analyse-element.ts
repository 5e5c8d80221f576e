import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { asError } from "../../values/exceptions.js";
import { type ElementNode, type PageNode, splitName } from "../parse/nodes.js";
import { problems } from "../problems.js";
import type { Behaviour } from "../tags/behaviour.js";
import type { Attributes, Tag, Values } from "../tags/tag.js";
import { type Analysis, type Place, positionIn } from "./analysis.js";
import { attributeValuesOf } from "./attribute-values.js";
import type { Step } from "./plan.js";
import { Use } from "./tag-use.js";
import { constantTextOf, isBlank } from "./text-of.js";

export async function analyseElement(node: ElementNode, place: Place, analysis: Analysis): Promise<Step[]> {
  const tag = analysis.unit.tagNamed(node.name);
  const { namedAttributes, body } = partsOf(node, place, analysis);
  if (!tag) {
    reportUnknown(node, place, analysis);
    return analysis.stepsOf(body, place);
  }

  const at = positionIn(place, node.start);
  const { values, complete } = await attributeValuesOf(node, namedAttributes, tag, place, analysis);
  const content = checkedBody(tag, node, body, place, analysis);
  const constantBody = constantTextOf(content, analysis.unit, place);
  const use = new Use(
    { tag, name: node.name, position: at, ancestors: place.ancestors, constantBody },
    values,
    analysis,
  );
  analysis.noteUse(use);
  // A tag may count on the attributes that it requires.
  const behaviour = complete ? await prepare(use, analysis) : undefined;
  const steps = await analysis.stepsOf(content, { ...place, ancestors: [use, ...place.ancestors] });
  if (!behaviour) return [];

  const variables = tag.variables?.(use.literals) ?? [];
  if (behaviour.kind === "constant" && variables.length === 0) return [{ kind: "text", text: behaviour.text }];
  return [{ kind: "tag", at, behaviour, ...use.attributes, variables, body: steps }];
}

/** Once a tag has jsp:attribute or jsp:body in it, its body is what jsp:body holds. */
function partsOf({ name, children }: ElementNode, place: Place, { report }: Analysis) {
  const named = (wanted: string) =>
    children.filter((child): child is ElementNode => child.kind === "element" && child.name === wanted);
  const namedAttributes = named("jsp:attribute");
  const [body] = named("jsp:body");
  if (namedAttributes.length === 0 && !body) return { namedAttributes, body: children };

  const parts = new Set<PageNode | undefined>([...namedAttributes, body]);
  const stray = children.find((child) => !parts.has(child) && !isBlank(child));
  if (stray) {
    const message = `<${name}> uses jsp:attribute or jsp:body, so all of its body must be in one jsp:body.`;
    report(problems.error("misused-tag", positionIn(place, stray.start), message));
  }
  return { namedAttributes, body: body?.children ?? [] };
}

function checkedBody(tag: Tag, node: ElementNode, body: readonly PageNode[], place: Place, { report }: Analysis) {
  if (tag.body !== "empty") return body;
  if (!body.every(isBlank)) {
    report(problems.error("misused-tag", positionIn(place, node.start), `<${node.name}> cannot have a body.`));
  }
  return [];
}

function reportUnknown({ name, start }: ElementNode, place: Place, { unit, report }: Analysis): void {
  const { prefix } = splitName(name);
  const library = unit.libraries.get(prefix);
  const at = positionIn(place, start);
  if (library?.missing) {
    report(problems.error("unknown-library", at, `<${name}> cannot be used. ${library.missing}`));
    return;
  }
  const known = library?.tagNames.map((each) => `${prefix}:${each}`) ?? [];
  report(problems.error("unknown-tag", at, `There is no tag <${name}>.${didYouMean(name, known)}`));
}

async function prepare(use: Use, { report }: Analysis): Promise<Behaviour<Values<Attributes>> | undefined> {
  try {
    return await use.tag.prepare(use);
  } catch (error) {
    if (error instanceof DiagnosticError) for (const diagnostic of error.diagnostics) report(diagnostic);
    else use.report(asError(error).message);
    return undefined;
  }
}
