import type { ActionMapping } from "../../config/action-mapping.js";
import type { ExceptionConfig } from "../../config/exception-config.js";
import type { FormBeanConfig } from "../../config/form-bean-config.js";
import type { ModuleConfig } from "../../config/module-config.js";
import { reuseOrCreateForm } from "../../controller/forms.js";
import { Globals } from "../../controller/globals.js";
import { localeOf } from "../../controller/messages.js";
import { moduleOf } from "../../controller/modules.js";
import { generateToken, isTokenValid } from "../../controller/tokens.js";
import { actionPath, mappingPathOf, pagePath } from "../../controller/urls.js";
import { PageText } from "../../el/page-text.js";
import type { ActionForm } from "../../forms/action-form.js";
import { ActionMessages } from "../../forms/action-messages.js";
import { Query } from "../../http/query.js";
import type { HttpRequest } from "../../http/request.js";
import type { ServletContext } from "../../http/servlet-context.js";
import { JspException } from "../../pages/runtime/exceptions.js";
import { BodyContent } from "../../pages/runtime/jsp-writer.js";
import { PageContext } from "../../pages/runtime/page-context.js";
import { addressLookup } from "../../pages/tags/struts/addresses.js";
import { findBean } from "../../pages/tags/struts/lookup.js";
import { requireParameterMap } from "../../pages/tags/struts/parameters.js";
import { savedMessages } from "../../pages/tags/struts/saved-messages.js";
import { withAnchor } from "../../pages/tags/struts/urls.js";
import type { Locale } from "../../text/locale.js";
import { MessageResources } from "../../text/message-resources.js";
import type { int } from "../../values/java-types.js";
import { escapeHtml } from "../../values/markup.js";
import { BeanUtils } from "../commons/bean-utils.js";
import { asDataSource, type DataSource } from "../jdbc/data-sources.js";
import { cast } from "../language/casts.js";
import { computeParameters, lookup } from "./link-parameters.js";

type Text = string | null;

/** The methods of `RequestUtils`, `ResponseUtils` and Struts 1.1's `Action` that Kingpost's own API does without. */
export const Struts = {
  getModuleConfig: moduleOf,
  filter: (text: Text): Text => text && escapeHtml(text),
  getUserLocale: (request: HttpRequest, key: Text = null): Locale => localeOf(request, key ?? undefined),
  defaultResources: (context: ServletContext): MessageResources =>
    cast(context.getAttribute(Globals.MESSAGES_KEY), MessageResources),
  populate: (bean: unknown, request: HttpRequest): Promise<void> => BeanUtils.populate(bean, request.getParameterMap()),
  createForm: async (config: FormBeanConfig): Promise<ActionForm> => reuseOrCreateForm(config, null),

  /** The mapping's form from its scope, or a new one, which is not put there. */
  async findOrCreateForm(
    request: HttpRequest,
    mapping: ActionMapping,
    module: ModuleConfig,
  ): Promise<ActionForm | null> {
    const config = module.findFormBeanConfig(mapping.getName() ?? "");
    const attribute = mapping.getAttribute();
    if (!config || attribute === null) return null;
    const scope = mapping.getScope() === "request" ? request : request.getSession();
    return reuseOrCreateForm(config, scope.getAttribute(attribute));
  },

  exceptionNamed(owner: { findExceptionConfigs(): ExceptionConfig[] }, type: string): ExceptionConfig | null {
    return owner.findExceptionConfigs().find((config) => config.getType() === type) ?? null;
  },

  dataSource(request: HttpRequest, key: string = Globals.DATA_SOURCE_KEY): DataSource {
    return asDataSource(request.getServletContext().getAttribute(key + (moduleOf(request)?.getPrefix() ?? "")));
  },
};

export const TokenProcessor = {
  generateToken: (_request?: HttpRequest): string => generateToken(),
  isTokenValid: (request: HttpRequest, reset = false): boolean => isTokenValid(request, reset),
  saveToken: (request: HttpRequest): void =>
    request.getSession().setAttribute(Globals.TRANSACTION_TOKEN_KEY, generateToken()),
  resetToken: (request: HttpRequest): void => request.getSession(false)?.removeAttribute(Globals.TRANSACTION_TOKEN_KEY),
};

export type TokenProcessor = typeof TokenProcessor;

type UrlParts = [
  forward: Text,
  href: Text,
  page: Text,
  action: Text,
  module: Text,
  parameters: unknown,
  anchor: Text,
  isRedirect: boolean,
];

const SCOPES = ["page", "request", "session", "application"];

function retrieveMessageResources(page: PageContext, bundle: Text, _checkPageScope?: boolean): MessageResources {
  const key = bundle ?? Globals.MESSAGES_KEY;
  const prefix = moduleOf(page.getRequest())?.getPrefix() ?? "";
  const resources = page.getRequest().getAttribute(key) ?? page.findAttribute(key + prefix) ?? page.findAttribute(key);
  if (resources instanceof MessageResources) return resources;
  throw new JspException(`There is no message bundle under the key "${key}".`);
}

/** What an application's own tags ask of Struts. */
export const TagUtils = {
  retrieveMessageResources,
  computeParameters,
  lookup,
  filter: Struts.filter,
  getActionMappingName: mappingPathOf,
  findBean,
  getUserLocale: (page: PageContext, key: Text): Locale => Struts.getUserLocale(page.getRequest(), key),
  isXhtml: (page: PageContext): boolean => page.getAttribute(Globals.XHTML_KEY) === "true",
  write: (page: PageContext, text: Text): void => page.getOut().print(text),
  getModuleConfig: (page: PageContext): ModuleConfig | null => moduleOf(page.getRequest()),
  pageURL: (_request: HttpRequest, path: string, module: ModuleConfig): string => pagePath(module, path),
  getActionMessages: (page: PageContext, name: Text): ActionMessages =>
    savedMessages(page, name) ?? new ActionMessages(),

  computeURL(page: PageContext, ...parts: UrlParts): string {
    const [forward, href, path, action, module, parameters, anchor, isRedirect] = parts;
    const text = (value: Text) => (value === null ? null : PageText.authored(value));
    const target = { forward, href: text(href), page: text(path), action: text(action), module };
    const address = addressLookup(target, "text")(page, target);
    const pairs = parameters === null ? [] : Query.copyOf(requireParameterMap(parameters, "params")).pairs("UTF-8");
    return withAnchor(address, pairs, isRedirect ? "&" : "&amp;", anchor, "UTF-8");
  },

  message(
    page: PageContext,
    bundle: Text,
    localeKey: Text,
    key: string,
    values: readonly unknown[] | null = null,
  ): Text {
    return retrieveMessageResources(page, bundle).getMessage(
      TagUtils.getUserLocale(page, localeKey),
      key,
      ...(values ?? []),
    );
  },

  present(page: PageContext, bundle: Text, localeKey: Text, key: string): boolean {
    return retrieveMessageResources(page, bundle).isPresent(TagUtils.getUserLocale(page, localeKey), key);
  },

  getScope(name: string): int {
    const index = SCOPES.indexOf(name.toLowerCase());
    if (index < 0) throw new JspException(`"${name}" is no scope. Use one of: ${SCOPES.join(", ")}.`);
    return PageContext.PAGE_SCOPE + index;
  },

  getActionMappingURL(action: string, page: PageContext): string {
    const request = page.getRequest();
    return (
      request.getContextPath() + actionPath(page.getServletContext(), moduleOf(request)?.getPrefix() ?? "", action)
    );
  },

  saveException(page: PageContext, error: Error): void {
    page.getRequest().setAttribute(Globals.EXCEPTION_KEY, error);
  },

  writePrevious(page: PageContext, text: Text): void {
    const out = page.getOut();
    (out instanceof BodyContent ? out.getEnclosingWriter() : out).print(text);
  },
};

export type TagUtils = typeof TagUtils;
