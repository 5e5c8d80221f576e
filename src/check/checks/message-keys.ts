import { InvokeBusinessFlowAction } from "../../flow/actions/invoke-actions.js";
import type { Module } from "../../inspect/application/read-module.js";
import { isKindOf } from "../../inspect/application/source-index.js";
import type { Field } from "../../validator/config/field.js";
import { BUILT_IN_MESSAGES } from "../../validator/rules/catalogue.js";
import type { Verdict } from "../alternatives.js";
import { problemWithKey, problemWithMessage } from "../messages.js";
import type { Check, Subject } from "../subject.js";
import { ownRulesInUse } from "./classes.js";

/** Each message key in configuration, and each literal one in code, must be in a bundle. */
export const checkMessageKeys: Check = (subject, report) => {
  const verdicts = [
    ...inCode(subject),
    ...inInvokeActions(subject),
    ...subject.modules.flatMap((module) => [...inExceptions(module, subject), ...inRules(module, subject)]),
  ];
  for (const verdict of verdicts) if (verdict) report(verdict);
};

/** The page that shows a message chooses the bundle, so any will do. */
function inCode(subject: Subject): Verdict[] {
  return [...subject.code.values()].flatMap(({ messageKeys }) =>
    messageKeys.map((key) => problemWithKey(key, subject.bundles, subject)),
  );
}

/** A general text stands in for a key that is missing. */
function inInvokeActions(subject: Subject): Verdict[] {
  return subject.mappings.map(({ mapping, lineage }) => {
    const key = isKindOf(lineage, InvokeBusinessFlowAction) && mapping.declaration?.keyedProperties.get("messageKey");
    return key && !key.value.startsWith("errors.flow")
      ? problemWithKey(key, subject.bundles, subject, "warning")
      : undefined;
  });
}

/** Struts' DTD requires the key, so there is often one that no page shows. */
function inExceptions({ config }: Module, subject: Subject): Verdict[] {
  const exceptions = [config, ...config.findActionConfigs()].flatMap((owner) => owner.findExceptionConfigs());
  return exceptions.map((exception) => {
    const key = exception.declaration?.attributes.get("key");
    return key?.value ? problemWithKey(key, subject.bundles, subject, "warning") : undefined;
  });
}

function inRules(module: Module, subject: Subject): Verdict[] {
  const forms = [...(module.validation?.forms() ?? [])];
  const names = module.config.findActionConfigs().flatMap((mapping) => [mapping.getAttribute(), mapping.getPath()]);
  const inUse = new Set(forms.filter((form) => names.includes(form.getName())).flatMap((form) => form.fields));
  const fields = new Set(forms.flatMap((form) => form.fields));
  const ofRules = ownRulesInUse(module).map(({ msg, element }) =>
    msg && !BUILT_IN_MESSAGES.has(msg)
      ? problemWithKey({ value: msg, at: element.positionOf("msg") }, subject.bundles, subject, "warning")
      : undefined,
  );
  return [...ofRules, ...[...fields].flatMap((field) => inField(field, inUse.has(field), subject))];
}

function inField({ declaration }: Field, isInUse: boolean, subject: Subject): Verdict[] {
  const { element, messages, args, depends } = declaration;
  const parts = [...messages.values(), ...args.flatMap((byRule) => [...(byRule?.values() ?? [])])];
  return parts.map((part) => {
    const [value, rule, bundle] = [part.getKey() ?? "", part.getName(), part.getBundle()];
    if (!part.isResource() || value === "" || BUILT_IN_MESSAGES.has(value)) return undefined;
    const written = element.children.find((child) => child.attribute("key") === value);
    const key = { value, at: written?.positionOf("key") ?? element.position };
    const severity = isInUse && (rule === null || depends.includes(rule)) ? "error" : "warning";
    return bundle === null
      ? problemWithKey(key, subject.bundles, subject, severity)
      : problemWithMessage(key, bundle, subject, severity);
  });
}
