import { currentActivity, type Environment, environmentOf } from "../app/environment.js";
import type { ActionMapping } from "../config/action-mapping.js";
import { parseSize, TRUE } from "../config/declaration.js";
import type { FormBeanConfig } from "../config/form-bean-config.js";
import { ModuleConfig } from "../config/module-config.js";
import type { ActionForm } from "../forms/action-form.js";
import type { ActionErrors } from "../forms/action-messages.js";
import { type FormFactory, prepareFormFactory } from "../forms/form-factory.js";
import { checkLimits, populate } from "../forms/populate.js";
import { exchangeOf } from "../http/exchange.js";
import type { HttpRequest } from "../http/request.js";
import type { ServletContext } from "../http/servlet-context.js";
import { andThen, type MaybeAsync } from "../values/maybe-async.js";
import type { ActionServlet } from "./action-servlet.js";
import { Globals } from "./globals.js";

interface PreparedForm {
  readonly factory: FormFactory;
  readonly servlet: ActionServlet;
}

const preparedForms = new WeakMap<FormBeanConfig, PreparedForm>();

export async function prepareForms(
  module: ModuleConfig,
  servlet: ActionServlet,
  environment: Environment,
): Promise<void> {
  const options = { convertNull: convertsNull(servlet) };
  const prepare = async (config: FormBeanConfig) => {
    preparedForms.set(config, { factory: await prepareFormFactory(config, environment, options), servlet });
  };
  await Promise.all(module.findFormBeanConfigs().map(prepare));
}

/** The mapping's form from its scope, or a new one that is put there. Null if the mapping has no form bean. */
export function formFor(mapping: ActionMapping, request: HttpRequest): MaybeAsync<ActionForm | null> {
  const config = mapping.getModuleConfig().findFormBeanConfig(mapping.getName() ?? "");
  const attribute = mapping.getAttribute();
  if (!config || attribute === null) return null;
  const scope = mapping.getScope() === "request" ? request : request.getSession();
  return andThen(reuseOrCreateForm(config, scope.getAttribute(attribute)), (form) => {
    scope.setAttribute(attribute, form);
    return form;
  });
}

export function reuseOrCreateForm(config: FormBeanConfig, existing: unknown): MaybeAsync<ActionForm> {
  const prepared = preparedForms.get(config);
  if (!prepared) throw new Error(`The form "${config.getName()}" cannot be used before the application has started.`);
  const { factory, servlet } = prepared;
  return andThen(factory.accepts(existing) ? (existing as ActionForm) : factory.create(), (form) => {
    form.setServlet(servlet);
    return form;
  });
}

/** Gives a stored dyna form its definition again. If two modules use the name, the next request to bind it does that. */
export function adoptForm(form: ActionForm, name: string, context: ServletContext): void {
  const modules = context.getAttributeNames().filter((key) => key.startsWith(Globals.MODULE_KEY));
  const configs = modules.flatMap((key) => {
    const module = context.getAttribute(key);
    return (module instanceof ModuleConfig && module.findFormBeanConfig(name)) || [];
  });
  const [only] = configs;
  if (only && configs.length === 1) preparedForms.get(only)?.factory.accepts(form);
}

/** Resets the form and fills it from the request. Gives the errors of the fields whose text did not convert. */
export function bindForm(
  form: ActionForm,
  mapping: ActionMapping,
  request: HttpRequest,
): MaybeAsync<ActionErrors | null> {
  const { input } = exchangeOf(request);
  const { limits, conversionErrors } = environmentOf(request.getServletContext()).settings;
  return andThen(input.isMultipart() ? readUploads(mapping, request) : undefined, () => {
    if (input.multipart === null) {
      request.setAttribute(Globals.MAX_LENGTH_EXCEEDED_KEY, true);
      return andThen(form.reset(mapping, request), () => null);
    }
    const options = {
      prefix: mapping.getPrefix(),
      suffix: mapping.getSuffix(),
      files: input.multipart?.files,
      convertNull: convertsNull(form.getServlet()),
      limits,
      conversionErrors,
    };
    checkLimits(form, request, options);
    return andThen(form.reset(mapping, request), () => populate(form, request, options));
  });
}

function readUploads(mapping: ActionMapping, request: HttpRequest): Promise<void> {
  const { input, dispatch } = exchangeOf(request);
  const activity = currentActivity();
  if (activity) activity.request = request;
  const controller = mapping.getModuleConfig().getControllerConfig();
  return input.readMultipart(dispatch, {
    maxBytes: parseSize(controller.getMaxFileSize()) ?? Number.POSITIVE_INFINITY,
    memoryBytes: parseSize(controller.getMemFileSize()) ?? 0,
    folder: controller.getTempDir() ?? undefined,
  });
}

function convertsNull(servlet: ActionServlet | null): boolean {
  return TRUE.test(servlet?.getInitParameter("convertNull") ?? "");
}
