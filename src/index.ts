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
export * from "./forms/public.js";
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
export * from "./pages/public.js";
export * from "./text/public.js";
export * from "./tiles/public.js";
export * from "./validator/public.js";
export type { ApplicationNames, ForwardName, MessageKey } from "./values/application-names.js";
export { ServletException } from "./values/exceptions.js";
export type { byte, char, double, float, int, long, short } from "./values/java-types.js";
export type { Markup } from "./values/markup.js";
export type { MaybeAsync } from "./values/maybe-async.js";
export { raw } from "./values/to-text.js";
