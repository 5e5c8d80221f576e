export { ActionDispatcher, EventActionDispatcher } from "./actions/action-dispatcher.js";
export {
  DispatchAction,
  EventDispatchAction,
  LookupDispatchAction,
  MappingDispatchAction,
} from "./actions/dispatch-actions.js";
export { DownloadAction, FileStreamInfo, ResourceStreamInfo, type StreamInfo } from "./actions/download-action.js";
export { ForwardAction, IncludeAction, LocaleAction, SwitchAction } from "./actions/forwarding-actions.js";
export { type App, createApp } from "./app/create-app.js";
export type { KingpostConfig } from "./app/settings.js";
export type { DynaBean } from "./beans/dyna-bean.js";
export { LazyDynaBean } from "./beans/lazy-dyna-bean.js";
export { ActionForward } from "./config/action-forward.js";
export { ActionMapping } from "./config/action-mapping.js";
export type { ControllerConfig, MessageResourcesConfig, PlugInConfig } from "./config/controller-config.js";
export { ExceptionConfig } from "./config/exception-config.js";
export { FormBeanConfig, FormPropertyConfig } from "./config/form-bean-config.js";
export type { ModuleConfig } from "./config/module-config.js";
export { Action, type ActionResult } from "./controller/action.js";
export { ActionRedirect } from "./controller/action-redirect.js";
export { ActionServlet } from "./controller/action-servlet.js";
export type { MessageResourcesFactory } from "./controller/bundles.js";
export { ExceptionHandler } from "./controller/exception-handler.js";
export {
  InvalidCancelException,
  InvalidPathException,
  ModuleException,
  UnauthorizedActionException,
} from "./controller/exceptions.js";
export { Globals } from "./controller/globals.js";
export type { PlugIn } from "./controller/plug-in.js";
export { RequestProcessor } from "./controller/request-processor.js";
export { ActionForm } from "./forms/action-form.js";
export { ActionError, ActionErrors, ActionMessage, ActionMessages } from "./forms/action-messages.js";
export { DynaActionForm, type DynaForm } from "./forms/dyna-action-form.js";
export { ImageButtonBean } from "./forms/image-button-bean.js";
export { LabelValueBean } from "./forms/label-value-bean.js";
export { Cookie } from "./http/cookie.js";
export { FormFile } from "./http/form-file.js";
export { HttpError } from "./http/http-error.js";
export type {
  HttpSessionAttributeListener,
  HttpSessionBindingEvent,
  HttpSessionBindingListener,
  HttpSessionEvent,
  HttpSessionListener,
  ServletContextEvent,
  ServletContextListener,
  ServletRequestEvent,
  ServletRequestListener,
} from "./http/listeners.js";
export { HttpRequest, type Principal } from "./http/request.js";
export type { RequestDispatcher } from "./http/request-dispatcher.js";
export { HttpResponse } from "./http/response.js";
export { ResponseStream, ResponseWriter } from "./http/response-writers.js";
export type { Credentials, User } from "./http/security/user.js";
export { type Filter, type FilterChain, type FilterConfig, HttpServlet, type ServletConfig } from "./http/servlet.js";
export type { ServletContext } from "./http/servlet-context.js";
export { HttpSession } from "./http/sessions/session.js";
export { HttpRequestWrapper, HttpResponseWrapper } from "./http/wrappers.js";
export { getLogger } from "./logging/get-logger.js";
export type { Logger } from "./logging/logs.js";
export { JspFragment } from "./pages/custom/jsp-fragment.js";
export { TagData, TagExtraInfo, VariableInfo } from "./pages/custom/tag-extra-info.js";
export {
  BodyTag,
  BodyTagSupport,
  type DynamicAttributes,
  IterationTag,
  type JspTag,
  SimpleTagSupport,
  Tag,
  TagSupport,
  type TryCatchFinally,
} from "./pages/custom/tag-support.js";
export { JspException, JspTagException, SkipPageException } from "./pages/runtime/exceptions.js";
export { BodyContent, JspWriter } from "./pages/runtime/jsp-writer.js";
export { PageContext } from "./pages/runtime/page-context.js";
export { Locale } from "./text/locale.js";
export { MessageResources } from "./text/message-resources.js";
export { DefinitionDispatcherAction, TilesAction } from "./tiles/actions.js";
export { ComponentContext } from "./tiles/component-context.js";
export { ComponentDefinition } from "./tiles/component-definition.js";
export { type Controller, ControllerSupport } from "./tiles/controllers.js";
export type { DefinitionsFactory } from "./tiles/definitions-factory.js";
export { type MenuItem, SimpleMenuItem } from "./tiles/menu-item.js";
export { TilesPlugin } from "./tiles/plug-in.js";
export { TilesRequestProcessor } from "./tiles/request-processor.js";
export { DefinitionsUtil, TilesUtil } from "./tiles/tiles-util.js";
export { Field } from "./validator/config/field.js";
export { Arg, Msg, Var } from "./validator/config/field-parts.js";
export type { Form } from "./validator/config/form.js";
export { ValidatorAction } from "./validator/config/validator-action.js";
export { ValidatorResources } from "./validator/config/validator-resources.js";
export { FieldChecks } from "./validator/field-checks.js";
export {
  BeanValidatorForm,
  DynaValidatorActionForm,
  DynaValidatorForm,
  LazyValidatorForm,
  ValidatorActionForm,
  ValidatorForm,
} from "./validator/forms.js";
export { GenericTypeValidator, GenericValidator, ValidatorUtils } from "./validator/generic-validator.js";
export { ValidatorPlugIn } from "./validator/plug-in.js";
export { Resources } from "./validator/resources.js";
export type { ValidatorResult, ValidatorResults } from "./validator/run/results.js";
export { Validator, ValidatorException } from "./validator/run/validator.js";
export type { ApplicationNames, ForwardName, MessageKey } from "./values/application-names.js";
export { BigDecimal, MathContext, RoundingMode } from "./values/big-decimal.js";
export { ServletException } from "./values/exceptions.js";
export type { byte, char, double, float, int, long, short } from "./values/java-types.js";
export type { Markup } from "./values/markup.js";
export type { MaybeAsync } from "./values/maybe-async.js";
export { raw } from "./values/to-text.js";
