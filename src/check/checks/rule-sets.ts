import type { ActionMapping } from "../../config/action-mapping.js";
import type { FormBeanConfig } from "../../config/form-bean-config.js";
import type { XmlElement } from "../../config/xml-element.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { membersOf } from "../../inspect/application/class-members.js";
import type { Module } from "../../inspect/application/read-module.js";
import { isKindOf } from "../../inspect/application/source-index.js";
import type { Form } from "../../validator/config/form.js";
import {
  DynaValidatorActionForm,
  DynaValidatorForm,
  ValidatorActionForm,
  ValidatorForm,
} from "../../validator/forms.js";
import { reportIfAllFail } from "../alternatives.js";
import { problemWithProperty } from "../form-properties.js";
import { problems } from "../problems.js";
import { type Check, codeMentions, type Subject } from "../subject.js";

/** A mapping that has a form, and the names of the rule sets by which it may validate. */
interface Candidate {
  readonly mapping: ActionMapping;
  readonly bean: FormBeanConfig | null;
  readonly keys: readonly string[];
  /** Whether it does validate, and by exactly its one key. */
  readonly isSure: boolean;
}

/** Each `<form>` of validation.xml must belong to a form, name that form's properties, and have its pages pinned. */
export const checkRuleSets: Check = async (subject, report) => {
  for (const module of subject.modules) {
    const mappings = module.config.findActionConfigs().filter((mapping) => mapping.getName() !== null);
    const candidates = await Promise.all(mappings.map((mapping) => candidateOf(mapping, subject)));
    for (const rules of module.validation?.forms() ?? []) {
      const users = candidates.filter(({ keys }) => keys.includes(rules.getName()));
      if (users.length === 0) checkUnused(rules, candidates, module, subject, report);
      await checkFields(rules, users, subject, report);
      checkWizard(rules, users, report);
    }
  }
};

async function candidateOf(mapping: ActionMapping, { classes }: Subject): Promise<Candidate> {
  const bean = mapping.getModuleConfig().findFormBeanConfig(mapping.getName() ?? "");
  const lineage = await classes.sources.lineageOf(bean?.getType() ?? "");
  const [path, attribute] = [mapping.getPath(), mapping.getAttribute() ?? ""];
  const isOneOf = (...bases: Parameters<typeof isKindOf>[1][]) => bases.some((base) => isKindOf(lineage, base));
  if (
    !isOneOf(ValidatorForm, DynaValidatorForm) ||
    membersOf(lineage).some(({ name }) => name === "getValidationKey")
  ) {
    return { mapping, bean, keys: [attribute, path, path.slice(1).replaceAll("/", "_")], isSure: false };
  }
  const key = isOneOf(ValidatorActionForm, DynaValidatorActionForm) ? path : attribute;
  return { mapping, bean, keys: [key], isSure: mapping.getValidate() };
}

function checkUnused(rules: Form, candidates: readonly Candidate[], module: Module, subject: Subject, report: Report) {
  const name = rules.getName();
  const all = [...(module.validation?.forms() ?? [])];
  const isExtended = all.some(({ element }) => element.attribute("extends") === name);
  const isByWildcard = module.config.findActionConfig(name)?.declaration?.attributes.get("path")?.value.includes("*");
  const isOfWildcardForm =
    module.config.findFormBeanConfig(name) && candidates.some(({ keys }) => keys[0]?.includes("{"));
  if (isExtended || isByWildcard || isOfWildcardForm || codeMentions(subject, `"${name}"`)) return;

  const unruled = candidates.filter(({ keys }) => !all.some((other) => keys.includes(other.getName())));
  const keysOf = (some: readonly Candidate[]) => some.flatMap(({ keys }) => keys);
  // A validating form with nearly this name and no rules shows that it is a slip, and not a left-over.
  const isSlip =
    keysOf(unruled.filter(({ isSure }) => isSure)).some((key) => differByASlip(name, key)) &&
    !module.config.findFormBeanConfig(name);
  const message = `No mapping validates by "${name}", so these rules never run.${didYouMean(name, keysOf(unruled))}`;
  const severity = isSlip && !codeMentions(subject, "getValidationKey") ? "error" : "warning";
  report(problems[severity]("unused-rules", rules.element.positionOf("name"), message));
}

/** By case, by one letter, or by two that are swapped. Names such as `step1Form` differ by a digit on purpose. */
function differByASlip(first: string, second: string): boolean {
  const [a, b] = [[...first.toLowerCase()], [...second.toLowerCase()]];
  while (a.length > 0 && a[0] === b[0]) for (const letters of [a, b]) letters.shift();
  while (a.length > 0 && a.at(-1) === b.at(-1)) for (const letters of [a, b]) letters.pop();
  const isSwap = a.length === 2 && a.toReversed().join("") === b.join("");
  return (isSwap || Math.max(a.length, b.length) <= 1) && !/\d/.test([...a, ...b].join(""));
}

async function checkFields(rules: Form, users: readonly Candidate[], { classes }: Subject, report: Report) {
  const beans = [...new Set(users.map(({ bean }) => bean))];
  const isSure = users.some((user) => user.isSure);
  for (const { declaration } of rules.fields) {
    const { list, property, element, depends } = declaration;
    if (depends.length === 0) continue;
    const written = { value: list ?? property, at: positionOfProperty(element, list) };
    const verdicts = beans.map((bean) => (bean ? problemWithProperty(written, bean, classes.sources) : undefined));
    reportIfAllFail(await Promise.all(verdicts), (problem) =>
      report(isSure ? problem : { ...problem, severity: "warning" }),
    );
  }
}

function positionOfProperty(field: XmlElement, list: string | null) {
  return field.positionOf(list === null ? "property" : "indexedListProperty");
}

function checkWizard(rules: Form, users: readonly Candidate[], report: Report): void {
  const validating = users.map(({ mapping }) => mapping).filter((mapping) => mapping.getValidate());
  const [first] = validating;
  const isWizard = rules.fields.some((field) => field.getPage() > 0);
  if (!first || !isWizard || validating.some((mapping) => mapping.getProperty("page") !== null)) return;
  const message =
    `The rules of "${rules.getName()}" are divided into pages, and a client can skip them by sending a lower "page". ` +
    'Pin it in each step\'s mapping: <set-property key="page" value="1"/>.';
  report(problems.warning("unpinned-wizard", first.positionOf(), message));
}
