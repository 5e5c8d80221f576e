import { Globals } from "../../../controller/globals.js";
import { tokenForForm } from "../../../controller/tokens.js";
import { andThen, type MaybeAsync } from "../../../values/maybe-async.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { wrap } from "../behaviour.js";
import { perModule } from "../struts/addresses.js";
import { FORM_BEAN } from "../struts/lookup.js";
import type { Attributes, Values } from "../tag.js";
import { HTML, htmlAttributes, STYLES } from "./attributes.js";
import { enclosingForm, type FormState } from "./enclosing-form.js";
import { focusScript } from "./focus.js";
import { FORM_TARGET, type FormTarget, formBeanOf, formTargetOf } from "./form-target.js";
import { defineElement, HTML5, html5 } from "./html5.js";
import { attribute, isXhtml, passed, template, voidEnd } from "./template.js";

export const FORM = {
  ...FORM_TARGET,
  method: { ...HTML, default: "post" },
  focus: { description: "The field that gets the cursor." },
  focusIndex: { description: "Which one, if several have that name." },
  disabled: { type: "boolean", description: "Disables every field and button." },
  readonly: { type: "boolean", description: "Makes every text field read-only." },
  accessible: { type: "boolean", description: "Ties each field to its html:label and its html:errors." },
  clearUnticked: { type: "boolean", description: "The default for its checkboxes and multiple selects." },
  scriptLanguage: { type: "boolean", description: "Accepted; the script for focus names no language." },
  ...htmlAttributes(["acceptCharset", "enctype", "target", "onreset", "onsubmit"]),
  ...STYLES,
  ...HTML5.any,
  ...HTML5.form,
} as const satisfies Attributes;

export type Form = Values<typeof FORM>;

export const form = defineElement({
  name: "form",
  description: "A form that is sent to an action. Its fields show that action's form bean.",
  attributes: FORM,
  prepare: ({ constants }) => wrap(formHooks(constants)),
});

export function formHooks(known: Partial<Form>) {
  const { action, name, type, scope } = known;
  const isFixed = action && name !== undefined && type !== undefined && scope !== undefined;
  const targetOf = isFixed ? perModule(formTargetOf) : formTargetOf;
  const otherAttributes = template<Form>([
    ...passed(known, ["acceptCharset", "styleClass", "dir", "enctype", "lang"]),
    ...passed(known, ["onreset", "onsubmit", "style", "target"]),
    ...html5(known, HTML5.form),
  ]);
  return {
    provides: enclosingForm,
    open(page: PageContext, values: Form): MaybeAsync<FormState> {
      const target = targetOf(page, values);
      return andThen(otherAttributes(page, values, ""), (others) => {
        page.write(`<form${leadingAttributes(page, values, target)}${others}>${tokenField(page, target)}`);
        return andThen(formBeanOf(page, target), (bean) => offer(page, values, target, bean));
      });
    },
    close: (page: PageContext, { focus, focusIndex }: Form, { beanName }: FormState) =>
      focus === null ? "</form>" : `</form>${focusScript(page, beanName, focus, focusIndex)}`,
    release: (page: PageContext, { outerBean }: FormState) => page.getRequest().setAttribute(FORM_BEAN, outerBean),
  };
}

function leadingAttributes(page: PageContext, { styleId, method }: Form, { beanName, urlHtml }: FormTarget): string {
  const name = page.html(beanName);
  if (isXhtml(page) && styleId !== null)
    throw new JspException('In XHTML a form\'s id is its name; leave out "styleId".');
  const identity = isXhtml(page) ? attribute("id", name) : attribute("name", name) + attribute("id", styleId);
  return identity + attribute("method", method ?? "post") + attribute("action", page.getResponse().encodeURL(urlHtml));
}

function tokenField(page: PageContext, { mapping }: FormTarget): string {
  const token = tokenForForm(page.getRequest(), mapping);
  if (token === null) return "";
  return `<div><input type="hidden" name="${Globals.TOKEN_KEY}" value="${page.html(token)}"${voidEnd(page)}</div>`;
}

function offer(page: PageContext, values: Form, { beanName }: FormTarget, bean: unknown): FormState {
  const request = page.getRequest();
  const outerBean = request.getAttribute(FORM_BEAN);
  request.setAttribute(FORM_BEAN, bean);
  return {
    beanName,
    outerBean,
    disabled: values.disabled === true,
    readonly: values.readonly === true,
    accessible: values.accessible === true,
    clearUnticked: values.clearUnticked === true,
  };
}
