import type { XmlElement } from "../../config/xml-element.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { handlerTag } from "../custom/handler-tag.js";
import { problems } from "../problems.js";
import { isTrue } from "../read/directive.js";
import type { Site } from "../read/site.js";
import { builtInByClassName, builtInByUri, loadBuiltIn } from "../tags/built-in-libraries.js";
import type { Attribute, Tag } from "../tags/tag.js";
import { bodyKindOf, declaredVariable, variablesFor } from "./declarations.js";
import { type Library, libraryOf } from "./library.js";
import type { TagFiles } from "./tag-files.js";
import { functionOfTld } from "./tld-functions.js";

const JSTL_FUNCTIONS = "org.apache.taglibs.standard.functions.Functions";

/**
 * The library that a TLD of any version describes. An application's copy of one of Struts' or
 * JSTL's TLDs gives the built-in tags, apart from those for which it names a class of its own.
 */
export async function libraryOfTld(root: XmlElement, site: Site, tagFiles: TagFiles, report: Report): Promise<Library> {
  const copied = builtInByUri(root.childText("uri") ?? "");
  const original = copied && (await loadBuiltIn(copied.name));
  const tags = new Map(original?.tags.map((tag) => [tag.name, tag]));
  const evaluating = new Set(copied?.evaluatesLiterals ? tags.keys() : []);

  for (const element of root.childrenNamed("tag")) {
    const name = required(element, "name", report);
    const className = required(element, "tag-class", report);
    const builtIn = builtInByClassName(className);
    const tag = builtIn
      ? replacementOf(name, className, (await loadBuiltIn(builtIn.name)).tags)
      : ownTag(name, className, element);
    if (tag) tags.set(name, tag);
    // A copy of a JSTL 1.0 TLD gives itself away by its classes; some of them are common to both versions.
    if (builtIn?.evaluatesLiterals) evaluating.add(name);
  }
  for (const element of root.childrenNamed("tag-file")) {
    const path = required(element, "path", report);
    const tag = tagFiles.at(path)?.tag;
    if (tag) tags.set(required(element, "name", report), tag);
    else report(problems.error("bad-tld", element.position, `There is no tag file "${path}".`));
  }

  const declared = root.childrenNamed("function");
  const own = declared.filter((element) => element.childText("function-class") !== JSTL_FUNCTIONS);
  const standard = own.length < declared.length ? await loadBuiltIn("fn") : original;
  const functions = [...(standard?.functions ?? []), ...own.flatMap((each) => functionOfTld(each, site, report) ?? [])];
  return {
    ...libraryOf({ tags: [], functions }),
    tagNames: [...tags.keys()],
    tag: (name) => tags.get(name),
    evaluatesLiterals: (name) => evaluating.has(name),
  };
}

/** A TLD may give a standard class another name; the class's own name then tells which tag it is. */
function replacementOf(name: string, className: string, tags: readonly Tag[]): Tag | undefined {
  const byClass = /\.(?:EL|Nested)?(\w+)Tag$/.exec(className)?.[1]?.toLowerCase();
  return tags.find((tag) => tag.name === name) ?? tags.find((tag) => tag.name.toLowerCase() === byClass);
}

function ownTag(name: string, className: string, element: XmlElement): Tag {
  const variables = element.childrenNamed("variable").map((each) => declaredVariable((key) => each.childText(key)));
  const attributes = element.childrenNamed("attribute").map((each) => [each.childText("name"), attributeOf(each)]);
  return handlerTag({
    name,
    description: element.childText("description") ?? element.childText("info") ?? "",
    handler: { className, at: element.position },
    extraInfoClass: textOf(element, "tei-class"),
    attributes: Object.fromEntries(attributes),
    takesDynamicAttributes: isTrue(element.childText("dynamic-attributes")),
    body: bodyKindOf(textOf(element, "body-content")),
    variables: (literals) => variablesFor(variables, literals),
  });
}

function attributeOf(element: XmlElement): Attribute {
  const fragment = isTrue(element.childText("fragment"));
  return { type: "printable", required: isTrue(element.childText("required")), fragment };
}

/** JSP 1.1 spells `tag-class` as `tagclass`, and so on. */
function textOf(element: XmlElement, name: string): string | undefined {
  return element.childText(name) ?? element.childText(name.replace("-", ""));
}

function required(element: XmlElement, name: string, report: Report): string {
  const text = textOf(element, name);
  if (!text) report(problems.error("bad-tld", element.position, `This <${element.name}> needs a <${name}>.`));
  return text ?? "";
}
