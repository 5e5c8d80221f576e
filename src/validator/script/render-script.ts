import { localeOf, resourcesOf } from "../../controller/messages.js";
import { moduleOf } from "../../controller/modules.js";
import { mappingPathOf } from "../../controller/urls.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { HttpRequest } from "../../http/request.js";
import { JspException } from "../../pages/runtime/exceptions.js";
import type { PageContext } from "../../pages/runtime/page-context.js";
import { isXhtml } from "../../pages/tags/html/template.js";
import { andThen, type MaybeAsync } from "../../values/maybe-async.js";
import type { ValidatorResources } from "../config/validator-resources.js";
import type { ScriptRequest } from "../javascript-tag.js";
import { STOP_ON_ERROR_KEY } from "../keys.js";
import { Resources } from "../resources.js";
import { RuleMessages, requireBundle } from "../run/messages.js";
import { formScript } from "./form-script.js";
import { rulesScript, runtimeScript } from "./rules-script.js";

export function renderScript(page: PageContext, values: ScriptRequest): MaybeAsync<string> {
  const request = page.getRequest();
  const resources = Resources.getValidatorResources(page.getServletContext(), request);
  if (!values.dynamicJavascript) return values.staticJavascript ? rulesScript(resources) : "";
  const rules = values.staticJavascript ? rulesScript(resources) : runtimeScript(resources);
  const form = scriptOfForm(request, values, resources);
  return andThen(rules, (script) => scriptElements(`${form}\n${script}`, values, isXhtml(page)));
}

function scriptOfForm(request: HttpRequest, values: ScriptRequest, resources: ValidatorResources): string {
  const formName = values.formName ?? "";
  const form = resources.getForm(localeOf(request), formName);
  if (form === null) {
    const known = Array.from(resources.forms(), (each) => each.getName());
    throw new JspException(`validation.xml has no form "${formName}".${didYouMean(formName, known)}`);
  }
  const name = formName.startsWith("/") ? formAttributeOf(formName, request) : formName;
  const stopKey = `${STOP_ON_ERROR_KEY}.${moduleOf(request)?.getPrefix() ?? ""}`;
  const script = {
    name,
    method: values.method || `validate${name.charAt(0).toUpperCase()}${name.slice(1)}`,
    fields: form.fields.filter((field) => field.getPage() === values.page),
    stopOnFirstError: request.getServletContext().getAttribute(stopKey) !== false,
  };
  const bundle = values.bundle ? requireBundle(request, values.bundle) : resourcesOf(request);
  return formScript(script, resources, new RuleMessages(request, bundle));
}

function formAttributeOf(action: string, request: HttpRequest): string {
  const attribute = moduleOf(request)?.findActionConfig(mappingPathOf(action))?.getAttribute();
  if (!attribute) throw new JspException(`There is no mapping "${action}" that has a form.`);
  return attribute;
}

function scriptElements(
  script: string,
  { src, scriptLanguage, htmlComment, cdata }: ScriptRequest,
  inXhtml: boolean,
): string {
  const start = `<script type="text/javascript"${scriptLanguage && !inXhtml ? ' language="Javascript1.1"' : ""}`;
  let body = script;
  if (inXhtml && cdata) body = `//<![CDATA[\n${script}\n//]]>`;
  if (!inXhtml && htmlComment) body = `<!--\n${script}\n//-->`;
  // A browser ignores the body of an element that has a source.
  const loaded = src === null ? "" : `${start} src="${src}"></script>\n`;
  return `${loaded}${start}>\n${body}\n</script>\n`;
}
