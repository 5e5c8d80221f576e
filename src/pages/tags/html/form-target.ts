import type { ActionMapping } from "../../../config/action-mapping.js";
import type { ModuleConfig } from "../../../config/module-config.js";
import { formFor } from "../../../controller/forms.js";
import { Globals } from "../../../controller/globals.js";
import { mappingPathOf } from "../../../controller/urls.js";
import { didYouMean } from "../../../diagnostics/nearest-name.js";
import { PageText } from "../../../el/page-text.js";
import { ActionForm } from "../../../forms/action-form.js";
import { constructed } from "../../../values/construction.js";
import { andThen, type MaybeAsync } from "../../../values/maybe-async.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { REQUEST_SCOPE, SESSION_SCOPE } from "../../runtime/scopes.js";
import { actionAddress, moduleFor } from "../struts/addresses.js";
import type { Attributes, Values } from "../tag.js";

export const FORM_TARGET = {
  action: {
    type: "text",
    refersTo: "action",
    description: "The action's path or id; by default, the one that was asked for.",
  },
  name: { description: "The bean's name, instead of the mapping's (Struts 1.1)." },
  type: { refersTo: "class", description: "That bean's class." },
  scope: { oneOf: ["request", "session"], description: "That bean's scope; by default, the session." },
} as const satisfies Attributes;

type TargetValues = Values<typeof FORM_TARGET>;

/** Where a form is sent, and which bean it shows. */
export interface FormTarget {
  readonly mapping: ActionMapping;
  readonly urlHtml: string;
  readonly beanName: string;
  readonly scope: number;
  /** The class that the tag itself names. */
  readonly className: string | null;
}

export function formTargetOf(page: PageContext, { action, name, type, scope }: TargetValues): FormTarget {
  const module = moduleFor(page, null);
  const byId = action && module.findActionConfigId(action.text);
  const path = byId ? PageText.authored(byId.getPath()) : (action ?? requestedAction(page, module));
  const mapping = mappingFor(module, mappingPathOf(path.text));
  const urlHtml = actionAddress(page, module, page.html(path));
  if (name !== null) return { mapping, urlHtml, beanName: name, scope: scopeOf(scope), className: type };
  return { mapping, urlHtml, beanName: beanNameOf(mapping), scope: scopeOf(mapping.getScope()), className: null };
}

/** The bean that the scope holds. If no action has made one, a new one is reset and put there. */
export function formBeanOf(page: PageContext, target: FormTarget): MaybeAsync<unknown> {
  const { mapping, beanName, scope, className } = target;
  const existing = page.getAttribute(beanName, scope);
  if (existing !== null) return existing;
  const request = page.getRequest();
  const created: MaybeAsync<unknown> = className === null ? formFor(mapping, request) : instanceOf(page, className);
  return andThen(created, (bean) => {
    if (bean === null)
      throw new JspException(`The form "${beanName}" needs a "type", since its action has no form bean.`);
    page.setAttribute(beanName, bean, scope);
    return andThen(bean instanceof ActionForm ? bean.reset(mapping, request) : undefined, () => bean);
  });
}

function requestedAction(page: PageContext, module: ModuleConfig): PageText {
  const path = page.getRequest().getAttribute(Globals.ORIGINAL_URI_KEY);
  if (typeof path !== "string") throw new JspException('This form needs an "action", since no action led to its page.');
  return PageText.of(path.startsWith(module.getPrefix()) ? path.slice(module.getPrefix().length) : path);
}

function mappingFor(module: ModuleConfig, path: string): ActionMapping {
  const mapping = module.findActionConfig(path);
  if (mapping !== null) return mapping;
  const paths = module.findActionConfigs().map((each) => each.getPath());
  throw new JspException(`There is no action "${path}" for this form.${didYouMean(path, paths)}`);
}

function beanNameOf(mapping: ActionMapping): string {
  const name = mapping.getName();
  if (name === null)
    throw new JspException(`The action "${mapping.getPath()}" has no form bean. Give its mapping a "name".`);
  if (mapping.getModuleConfig().findFormBeanConfig(name) === null) {
    throw new JspException(`The form bean "${name}" of the action "${mapping.getPath()}" is not declared.`);
  }
  return mapping.getAttribute() ?? name;
}

function scopeOf(name: string | null): number {
  return name?.toLowerCase() === "request" ? REQUEST_SCOPE : SESSION_SCOPE;
}

async function instanceOf(page: PageContext, className: string): Promise<object> {
  const type = await page.environment.classes.load(className);
  if (typeof type !== "function") throw new JspException(`There is no class "${className}" for this form.`);
  return constructed(Reflect.construct(type, []));
}
