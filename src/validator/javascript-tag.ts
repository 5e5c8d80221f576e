import { output } from "../pages/tags/behaviour.js";
import { type Attributes, defineTag, type Values } from "../pages/tags/tag.js";

const flag = (description: string) => ({ type: "boolean", default: true, description }) as const;

const ATTRIBUTES = {
  formName: { description: "The form in validation.xml. One that begins with a slash is a mapping's path." },
  page: { type: "int", default: 0, description: "The page of a wizard whose fields are checked." },
  method: { description: "The function's name; by default validateLoginForm for loginForm." },
  bundle: { refersTo: "bundle", description: "The bundle of the messages." },
  dynamicJavascript: flag("Whether to write the form's function. Without it, no script element is written either."),
  staticJavascript: flag("Whether to write the rules themselves, which all forms share."),
  src: { type: "html", description: "The address of a script to load first, such as one that holds the rules." },
  scriptLanguage: flag("Whether the script element has a language attribute."),
  htmlComment: flag("Whether the script is wrapped in an HTML comment."),
  cdata: flag("Whether, in XHTML, the script is wrapped in a CDATA section."),
} as const satisfies Attributes;

export type ScriptRequest = Values<typeof ATTRIBUTES>;

export const javascript = defineTag({
  name: "javascript",
  description: "Writes a script that checks a form in the browser, by the rules of validation.xml.",
  attributes: ATTRIBUTES,
  async prepare(use) {
    if (!use.has("formName") && use.constants.dynamicJavascript === true) {
      use.report(`${use.name} needs a formName, or dynamicJavascript="false".`);
    }
    // Most pages that use the html library have no need of the Validator.
    const { renderScript } = await import("./script/render-script.js");
    return output(renderScript);
  },
});
