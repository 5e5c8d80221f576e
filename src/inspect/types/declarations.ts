import { builtInType } from "../../beans/java-type-names.js";
import type { FormBeanConfig } from "../../config/form-bean-config.js";
import { BUILT_IN_MESSAGES } from "../../validator/rules/catalogue.js";
import type { Application } from "../application/read-application.js";

/** By the kinds of scalars. */
const TYPES: Readonly<Record<string, string>> = {
  string: "string",
  char: "string",
  boolean: "boolean",
  byte: "number",
  short: "number",
  int: "number",
  float: "number",
  double: "number",
  long: "bigint",
  bigint: "bigint",
  Date: "Date",
};

/** Fills in `ApplicationNames`. A kind of name that cannot be listed in full is left out, and so stays `string`. */
export function declarationsOf({ modules, flows }: Application): string {
  const configs = modules.map(({ config }) => config);
  const owners = [...configs, ...configs.flatMap((config) => config.findActionConfigs())];
  const forwards = owners.flatMap((owner) => owner.findForwardConfigs()).map((forward) => forward.getName() ?? "");
  const bundles = modules.flatMap((module) => module.bundles);
  const keys = bundles.every((bundle) => bundle.keys) ? bundles.flatMap((bundle) => [...(bundle.keys ?? [])]) : [];
  const forms = configs.flatMap((config) => config.findFormBeanConfigs());
  return [
    'import "kingpost";',
    "",
    'declare module "kingpost" {',
    "  interface ApplicationNames {",
    ...union("messageKey", keys.length > 0 ? [...keys, ...BUILT_IN_MESSAGES.keys()] : []),
    ...union("forward", forwards),
    ...union("flow", [...(flows?.flows.keys() ?? [])]),
    ...dynaForms(forms.filter((form) => form.findFormPropertyConfigs().length > 0)),
    "  }",
    "}",
  ].join("\n");
}

function union(member: string, names: readonly string[]): string[] {
  const literals = [...new Set(names)].sort().map((name) => `      | ${JSON.stringify(name)}`);
  return literals.length === 0 ? [] : [`    ${member}:`, `${literals.join("\n")};`];
}

/** Where several modules have a form of one name, it gets the properties of all. */
function dynaForms(forms: readonly FormBeanConfig[]): string[] {
  const entries = [...new Set(forms.map((form) => form.getName()))].flatMap((name) => {
    const properties = forms
      .filter((form) => form.getName() === name)
      .flatMap((form) => form.findFormPropertyConfigs());
    const types = new Map(properties.map((property) => [property.getName(), typeOf(property.getType())]));
    const members = Array.from(types, ([property, type]) => `        ${JSON.stringify(property)}: ${type};`);
    return [`      ${JSON.stringify(name)}: {`, ...members, "      };"];
  });
  return entries.length === 0 ? [] : ["    dynaForms: {", ...entries, "    };"];
}

function typeOf(javaType: string): string {
  const scalar = builtInType(javaType.replace(/\[\]$/, ""));
  const type = TYPES[scalar?.kind ?? ""] ?? "unknown";
  if (javaType.endsWith("[]")) return `${type}[]`;
  return type !== "unknown" && javaType.includes(".") ? `${type} | null` : type;
}
