import { MappingDispatchAction } from "../../actions/dispatch-actions.js";
import type { ActionMapping } from "../../config/action-mapping.js";
import type { Report, Severity } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Position } from "../../diagnostics/source-file.js";
import type { ForwardLookup } from "../../inspect/application/code-names.js";
import { isKindOf, type SourceModule } from "../../inspect/application/source-index.js";
import { problems } from "../problems.js";
import type { Check, Mapped, Subject } from "../subject.js";

/** Code that looks at these may take different forwards for different mappings. */
const TELLS_MAPPINGS_APART = /mapping\.get(Parameter|Path|Property|Name|Attribute)\(/;

/** Each forward that is asked for by name must be declared for the mappings that can ask. */
export const checkForwardNames: Check = (subject, report) => {
  for (const { mapping, module } of subject.mappings) {
    const input = module.config.getControllerConfig().getInputForward() ? mapping.getInput() : null;
    if (input !== null) requireForward(mapping, input, mapping.positionOf("input"), report);
    if (mapping.getType()?.startsWith("kingpost.flow."))
      requireForward(mapping, "success", mapping.positionOf(), report);
  }
  for (const [source, { forwards }] of subject.code) {
    for (const lookup of forwards) if (lookup.use !== "tested") checkLookup(lookup, source, subject, report);
  }
};

function checkLookup(lookup: ForwardLookup, source: SourceModule, { mappings }: Subject, report: Report): void {
  const { value: name, at } = lookup;
  const users = mappings.filter(({ lineage }) => lineage.own.some(({ module }) => module === source));
  const handlers = users.filter((user) => user.lineage.own[0]?.module === source && handlerOf(user) === lookup.method);
  const has = ({ mapping }: Mapped) => mapping.findForward(name) !== null;
  const mayUseIt = ({ mapping, lineage }: Mapped) => mapping.getType()?.includes("{") && lineage.own.length === 0;
  if (mappings.filter(mayUseIt).some(has)) return;

  const [first] = [...handlers, ...users];
  if (!first) {
    if (mappings.some(has)) return;
    const known = mappings.flatMap(({ mapping }) => namesFor(mapping));
    report(problems.warning("unknown-forward", at, `No mapping has a forward "${name}".${didYouMean(name, known)}`));
  } else if (!users.some(has)) {
    // A base class may have helpers that its mappings never call.
    const isSure = lookup.use === "returned" && users.some(({ lineage }) => lineage.own[0]?.module === source);
    requireForward(first.mapping, name, at, report, isSure ? "error" : "warning");
  } else if (lookup.use === "returned" && !TELLS_MAPPINGS_APART.test(source.source.text)) {
    for (const { mapping } of handlers) requireForward(mapping, name, at, report, "warning");
  }
}

function handlerOf({ mapping, lineage }: Mapped): string | null {
  return isKindOf(lineage, MappingDispatchAction) ? mapping.getParameter() : "execute";
}

function requireForward(
  mapping: ActionMapping,
  name: string,
  at: Position,
  report: Report,
  severity: Severity = "error",
) {
  if (name.includes("{") || mapping.findForward(name) !== null) return;
  const names = namesFor(mapping);
  const advice = didYouMean(name, names) || (names.length > 0 ? ` Its forwards are: ${names.join(", ")}.` : "");
  const message = `The mapping "${mapping.getModuleConfig().getPrefix()}${mapping.getPath()}" has no forward "${name}".${advice}`;
  const className = mapping.declaration?.attributes.get("className")?.value;
  const mayFindOthers = className !== undefined && !className.startsWith("org.apache.struts.");
  report(problems[mayFindOthers ? "warning" : severity]("unknown-forward", at, message));
}

function namesFor(mapping: ActionMapping): string[] {
  return [...new Set([...mapping.findForwards(), ...mapping.getModuleConfig().declaration.forwards.keys()])];
}
