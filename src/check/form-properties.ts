import { PropertyPathError } from "../beans/errors.js";
import { type PropertyPath, parsePath } from "../beans/property-path.js";
import type { Written } from "../config/declaration.js";
import type { FormBeanConfig } from "../config/form-bean-config.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { Dto } from "../flow/data/dto.js";
import { ActionForm } from "../forms/action-form.js";
import { BeanForm } from "../forms/bean-form.js";
import { inheritedNames, membersOf, type SourceMember } from "../inspect/application/class-members.js";
import { isKindOf, type Lineage, type SourceIndex } from "../inspect/application/source-index.js";
import { problems } from "./problems.js";

/** With the member that tells its type, if there is one. */
type Properties = Map<string, SourceMember | undefined>;

/** Undefined if the form has the property, or may have it. */
export async function problemWithProperty(
  { value, at }: Written,
  form: FormBeanConfig,
  sources: SourceIndex,
): Promise<Diagnostic | undefined> {
  let properties = propertiesOf(await sources.lineageOf(form.getType()));
  for (const declared of form.findFormPropertyConfigs()) properties?.set(declared.getName(), undefined);

  let owner = `The form "${form.getName()}"`;
  for (const [depth, { name, subscript }] of stepsOf(value).entries()) {
    if (!properties) return undefined;
    if (!properties.has(name)) {
      const message = `${owner} has no property "${name}".${didYouMean(name, properties.keys())}`;
      // What a property holds may be of a subclass.
      return problems[depth === 0 ? "error" : "warning"]("unknown-form-property", at, message);
    }
    const member = properties.get(name);
    if (!member?.typeName || subscript !== null) return undefined;
    properties = propertiesOf(await sources.lineageIn(member.module, member.typeName));
    owner = `In "${value}", ${member.typeName}`;
  }
  return undefined;
}

/** Undefined if they cannot all be listed. */
function propertiesOf(lineage: Lineage): Properties | undefined {
  const isClosed = lineage.stock === null || isKindOf(lineage, ActionForm) || isKindOf(lineage, Dto);
  const members = membersOf(lineage).filter(({ isHidden, isStatic }) => !isHidden && !isStatic);
  const isLazy = isKindOf(lineage, BeanForm) || members.some(({ name }) => name === "get" || name === "set");
  // JavaScript need not declare its fields.
  if (!isClosed || isLazy || lineage.own.some(({ module }) => module.file.endsWith(".js"))) return undefined;

  const properties: Properties = new Map();
  for (const name of inheritedNames(lineage.stock?.prototype).flatMap(accessedBy)) properties.set(name, undefined);
  for (const member of members) {
    for (const name of member.isMethod ? accessedBy(member.name) : [member.name]) {
      if (!properties.get(name)?.typeName) properties.set(name, member);
    }
  }
  return properties;
}

/** By Java's rule, `getName` is for `name` and `getURL` for `URL`. */
function accessedBy(method: string): string[] {
  const rest = /^(?:get|set|is)(.+)/.exec(method)?.[1];
  if (rest === undefined) return [];
  return [/^\p{Lu}{2}/u.test(rest) ? rest : rest.charAt(0).toLowerCase() + rest.slice(1)];
}

function stepsOf(path: string): PropertyPath {
  try {
    return parsePath(path);
  } catch (error) {
    if (error instanceof PropertyPathError) return [];
    throw error;
  }
}
