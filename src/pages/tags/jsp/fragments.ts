import { JspFragment } from "../../custom/jsp-fragment.js";
import { BODY_ATTRIBUTE } from "../../custom/tag-file.js";
import { BodyContent } from "../../runtime/jsp-writer.js";
import type { PageContext } from "../../runtime/page-context.js";
import { SCOPE_NAMES, scopeNamed } from "../../runtime/scopes.js";
import { constant, output } from "../behaviour.js";
import { type Attributes, defineTag, type Tag, type Values } from "../tag.js";

const DESTINATION = {
  var: { literal: true, description: "Stores the output instead of writing it." },
  varReader: { literal: true, description: "The same as `var`." },
  scope: { default: "page", literal: true, oneOf: SCOPE_NAMES },
} as const satisfies Attributes;

export const doBody = defineTag({
  name: "doBody",
  description: "In a tag file, runs the tag's body.",
  attributes: DESTINATION,
  body: "empty",
  prepare({ position, report }) {
    if (/\.jspx?$/.test(position.source.name)) report("jsp:doBody belongs in a tag file.");
    return output((page, destination) => run(page, BODY_ATTRIBUTE, destination));
  },
});

export const invoke = defineTag({
  name: "invoke",
  description: "In a tag file, runs a fragment attribute.",
  attributes: { fragment: { required: true, literal: true }, ...DESTINATION },
  body: "empty",
  prepare({ position, report }) {
    if (/\.jspx?$/.test(position.source.name)) report("jsp:invoke belongs in a tag file.");
    return output((page, values) => run(page, values.fragment, values));
  },
});

export const attribute = partOfTag("attribute", "Gives the tag around it an attribute, or a fragment.", {
  name: { required: true, literal: true },
  trim: { type: "boolean", default: true, literal: true },
});

export const body = partOfTag("body", "Holds the body of a tag that also has jsp:attribute in it.", {});

/** The compiler takes these out of the tag that they belong to, so one that is prepared is out of place. */
function partOfTag(name: string, description: string, attributes: Attributes): Tag {
  return defineTag({
    name,
    description,
    attributes,
    prepare({ report }) {
      report(`jsp:${name} belongs directly in another tag.`);
      return constant("");
    },
  });
}

async function run(page: PageContext, name: string, destination: Values<typeof DESTINATION>): Promise<void> {
  const fragment = page.getAttribute(name);
  const variable = destination.var ?? destination.varReader;
  const captured = variable === null ? undefined : new BodyContent(page.getOut());
  if (fragment instanceof JspFragment) await fragment.invoke(captured ?? page.getOut());
  if (variable !== null) page.setAttribute(variable, captured?.toPageText(), scopeNamed(destination.scope));
}
