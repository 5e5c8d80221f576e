import { ABSTRACT_TAGS, inheritedAttributes } from "../../../java/web/struts-tags.js";
import { library as bean } from "../../../pages/tags/bean/index.js";
import { library as html } from "../../../pages/tags/html/index.js";
import { library as logic } from "../../../pages/tags/logic/index.js";
import type { Attribute, Tag, TagLibrary } from "../../../pages/tags/tag.js";

const CLASS_NAMES: Readonly<Record<string, readonly string[]>> = {
  "html:baseHandler": ["BaseHandlerTag"],
  "html:javascript": ["JavascriptValidatorTag"],
  "html:text": ["TextTag", "BaseFieldTag"],
  "logic:conditional": ["ConditionalTagBase"],
};
const JAVA_TYPES: Readonly<Record<string, string>> = { boolean: "boolean", object: "Object", printable: "Object" };

const HELPERS: Readonly<Record<string, string>> = {
  html: `
  protected hook void prepareOtherAttributes|renderOtherAttributes(StringBuffer) => $this.$name($1)
  protected void prepareAttribute|renderAttribute(StringBuffer, String, Object) => $this.prepareAttribute($1, $2, $3)
  protected async String prepareStyles|prepareEventHandlers() => $this.$name()
  protected String prepareName|getElementClose() => $this.$name()
  boolean isXhtml()`,
  logic: "protected hook boolean condition() => $this.condition()",
  "logic:iterate": "int getIndex() => $this.loopIndex()",
  "bean:message": "protected String localeKey => $this.locale",
};

/** Struts' tags as superclasses, each with the attributes that its built-in tag has. */
export const strutsTags = [html, bean, logic]
  .flatMap(namedTags)
  .concat(Object.entries(ABSTRACT_TAGS))
  .map(describeTag)
  .join("");

function namedTags({ name, tags }: TagLibrary): [string, Tag][] {
  return tags.map((tag) => [`${name}:${tag.name}`, tag]);
}

function describeTag([fullName, tag]: [string, Tag]): string {
  const [prefix = ""] = fullName.split(":");
  const attributes = inheritedAttributes(fullName, tag).filter((name) => /^\w+$/.test(name) && name !== "id");
  const describeClass = (className: string) => `
package org.apache.struts.taglib.${prefix} from kingpost

class ${className} extends BodyTagSupport as BodyTagSupport {
  type: @StrutsTag
  extends: (@strutsTag("${fullName}"))
  new()
  ${HELPERS[prefix] ?? ""}
  ${HELPERS[fullName] ?? ""}
  ${attributes.map((name) => describeAttribute(name, tag.attributes[name])).join("")}
}
`;
  return (CLASS_NAMES[fullName] ?? [`${capitalized(tag.name)}Tag`]).map(describeClass).join("");
}

function describeAttribute(name: string, { type = "string" }: Attribute = {}): string {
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
