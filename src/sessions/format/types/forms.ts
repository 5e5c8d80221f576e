// biome-ignore-all lint/complexity/useLiteralKeys: brackets are the checked way to read what a class keeps to itself.
import type { Environment } from "../../../app/environment.js";
import { LazyDynaBean } from "../../../beans/lazy-dyna-bean.js";
import type { ActionServlet } from "../../../controller/action-servlet.js";
import { adoptForm } from "../../../controller/forms.js";
import { Globals } from "../../../controller/globals.js";
import { ActionForm } from "../../../forms/action-form.js";
import { ActionError, ActionErrors, ActionMessage, ActionMessages } from "../../../forms/action-messages.js";
import { AuthoredMessage } from "../../../forms/authored-message.js";
import { BeanForm } from "../../../forms/bean-form.js";
import { DynaActionForm } from "../../../forms/dyna-action-form.js";
import { ImageButtonBean } from "../../../forms/image-button-bean.js";
import { LabelValueBean } from "../../../forms/label-value-bean.js";
import type { ClassOf } from "../../../java/language/classes.js";
import { SimpleMenuItem } from "../../../tiles/menu-item.js";
import {
  BeanValidatorForm,
  DynaValidatorActionForm,
  DynaValidatorForm,
  LazyValidatorForm,
  ValidatorActionForm,
  ValidatorForm,
} from "../../../validator/forms.js";
import { flatEntries, labelOfEntry, pairsIn, type StoredType, stored } from "../stored-type.js";

type Paged = Pick<ValidatorForm, "getPage" | "setPage">;

export const FORM_TYPES: readonly StoredType[] = [
  ...Object.entries({ ActionForm, ValidatorForm, ValidatorActionForm }).map(plainFormType),
  ...Object.entries({ DynaActionForm, DynaValidatorForm, DynaValidatorActionForm }).map(dynaFormType),
  ...Object.entries({ BeanForm, BeanValidatorForm, LazyValidatorForm }).map(beanFormType),
  ...Object.entries({ ActionMessages, ActionErrors }).map(messagesType),
  ...Object.entries({ ActionMessage, ActionError, AuthoredMessage }).map(messageType),
  stored({
    name: "LazyDynaBean",
    type: LazyDynaBean,
    body: (bean) => flatEntries(bean["dynaValues"]),
    fill: (bean, body) => putAll(bean["dynaValues"], body),
    label: labelOfEntry,
  }),
  stored({ name: "ImageButtonBean", type: ImageButtonBean, head: (button) => [button.getX(), button.getY()] }),
  stored({ name: "LabelValueBean", type: LabelValueBean, head: ({ label, value }) => [label, value] }),
  stored({
    name: "SimpleMenuItem",
    type: SimpleMenuItem,
    body: (item) => [item.getValue(), item.getLink(), item.getIcon(), item.getTooltip()],
    fill(item, body) {
      const [value = null, link = null, icon = null, tooltip = null] = body as (string | null)[];
      item.setValue(value);
      item.setLink(link);
      item.setIcon(icon);
      item.setTooltip(tooltip);
    },
  }),
];

function plainFormType([name, type]: [string, ClassOf<ActionForm>]): StoredType {
  return stored({
    name,
    type,
    body: (form) => [pageOf(form, type)],
    fill: (form, [page], environment) => revive(form, type, page, environment),
  });
}

function dynaFormType([name, type]: [string, ClassOf<DynaActionForm>]): StoredType {
  return stored({
    name,
    type,
    body: (form) => [pageOf(form, type), form["dynaName"], ...flatEntries(form["dynaValues"])],
    fill(form, [page, formBean, ...values], environment) {
      form["dynaName"] = String(formBean);
      putAll(form["dynaValues"], values);
      revive(form, type, page, environment);
      adoptForm(form, String(formBean), environment.context);
    },
    label: labelOfEntry,
  });
}

function beanFormType([name, type]: [string, ClassOf<BeanForm>]): StoredType {
  return stored({
    name,
    type,
    head: (form) => [form["dynaBean"]],
    body: (form) => [
      pageOf(form, type),
      form.getStrutsConfigFormName(),
      form instanceof BeanValidatorForm && form["pathValidation"],
    ],
    fill(form, [page, formBean, validatesByPath], environment) {
      form["strutsConfigFormName"] = formBean as string | null;
      if (form instanceof BeanValidatorForm) form["pathValidation"] = validatesByPath === true;
      revive(form, type, page, environment);
      adoptForm(form, String(formBean), environment.context);
    },
  });
}

/** Asks Kingpost's class, because a subclass may have a property `page` that means something else. */
function pageOf(form: ActionForm, { prototype }: ClassOf): number | null {
  return (prototype as Partial<Paged>).getPage?.call(form) ?? null;
}

function revive(form: ActionForm, { prototype }: ClassOf, page: unknown, { context }: Environment): void {
  (prototype as Partial<Paged>).setPage?.call(form, page as number);
  ActionForm.prototype.setServlet.call(form, context.getAttribute(Globals.ACTION_SERVLET_KEY) as ActionServlet | null);
}

/** `get` is not used, since it would mark the messages as shown. */
function messagesType([name, type]: [string, ClassOf<ActionMessages>]): StoredType {
  return stored({
    name,
    type,
    body: (messages) => [messages.isAccessed(), ...flatEntries(messages["messages"])],
    fill(messages, [isAccessed, ...lists]) {
      messages["accessed"] = isAccessed === true;
      putAll(messages["messages"], lists);
    },
    label: (index, body) => labelOfEntry(index - 1, body.slice(1)),
  });
}

function messageType([name, type]: [string, ClassOf<ActionMessage>]): StoredType {
  return stored({
    name,
    type,
    head: (message) => [message["key"], message["resource"], message["values"]],
    parameters([key, isResource, values]) {
      if (!isResource) return [key, false];
      return values === null ? [key] : [key, values];
    },
    body: (message) => [message.getDefaultText()],
    fill(message, [defaultText]) {
      if (typeof defaultText === "string") message.withDefaultText(defaultText);
    },
  });
}

function putAll(map: Map<unknown, unknown>, body: readonly unknown[]): void {
  for (const [key, value] of pairsIn(body)) map.set(key, value);
}
