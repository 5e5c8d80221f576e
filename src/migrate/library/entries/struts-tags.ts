import { library as bean } from "../../../pages/tags/bean/index.js";
import { library as html } from "../../../pages/tags/html/index.js";
import { library as logic } from "../../../pages/tags/logic/index.js";
import type { Attribute, Tag, TagLibrary } from "../../../pages/tags/tag.js";

const CLASS_NAMES: Readonly<Record<string, string>> = { javascript: "JavascriptValidatorTag" };
const JAVA_TYPES: Readonly<Record<string, string>> = { boolean: "boolean", object: "Object", printable: "Object" };

/** Struts' tags as superclasses, each with the attributes that its built-in tag has. */
export const strutsTags = [html, bean, logic].map(describeLibrary).join("");

function describeLibrary({ name, tags }: TagLibrary): string {
  return `
package org.apache.struts.taglib.${name} from kingpost
${tags.map((tag) => describeTag(name, tag)).join("")}`;
}

function describeTag(prefix: string, { name, attributes }: Tag): string {
  return `
class ${CLASS_NAMES[name] ?? `${capitalized(name)}Tag`} extends BodyTagSupport as BodyTagSupport {
  type: @@BodyTagSupport & Record<string, any>
  extends: (@tags:builtInTag("${prefix}:${name}") as unknown as new () => @@BodyTagSupport & Record<string, any>)
  new()
  ${Object.entries(attributes)
    .filter(([attribute]) => /^\w+$/.test(attribute) && attribute !== "id")
    .map(describeAttribute)
    .join("")}
}
`;
}

function describeAttribute([name, { type = "string" }]: [string, Attribute]): string {
  const javaType = JAVA_TYPES[type] ?? "String";
  // `TagSupport` has a `getValue` and a `setValue` of its own, which take a key.
  const call = (parameters: string) => (name === "value" ? ` => $this["$name" as string](${parameters})` : "");
  return `
  protected ${javaType} ${name}
  ${javaType} get${capitalized(name)}${javaType === "boolean" ? `|is${capitalized(name)}` : ""}()${call("")}
  void set${capitalized(name)}(${javaType})${call("$1")}`;
}

function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
