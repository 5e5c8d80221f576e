import { currentActivity, environmentOf } from "../app/environment.js";
import { ActionForward } from "../config/action-forward.js";
import type { ActionMapping } from "../config/action-mapping.js";
import { findException } from "../config/exception-config.js";
import type { ModuleConfig } from "../config/module-config.js";
import type { ActionForm } from "../forms/action-form.js";
import type { ActionMessages } from "../forms/action-messages.js";
import { exchangeOf } from "../http/exchange.js";
import type { HttpRequest } from "../http/request.js";
import { forwardTo } from "../http/request-dispatcher.js";
import type { HttpResponse } from "../http/response.js";
import type { ServletContext } from "../http/servlet-context.js";
import { constructed } from "../values/construction.js";
import {
  asError,
  asThrowable,
  IllegalStateException,
  ServletException,
  withJavaNullAccess,
} from "../values/exceptions.js";
import { andThen, attempt, drive, type MaybeAsync, settled, type Work } from "../values/maybe-async.js";
import type { ActionResult } from "./action.js";
import { ActionClasses, type AnyAction } from "./action-classes.js";
import type { ActionServlet } from "./action-servlet.js";
import type { ExceptionHandler } from "./exception-handler.js";
import { Detour, InvalidPathException, leavingController, UnauthorizedActionException } from "./exceptions.js";
import { bindForm, formFor } from "./forms.js";
import { inputForwardOf, isInputOf, requireAnswer } from "./forwards.js";
import { Globals } from "./globals.js";
import { noteDeparture } from "./leading-forward.js";
import { dropShownMessages, keepMessagesOverRedirect } from "./messages.js";
import { hasFormToken, submitsOnce, useFormToken } from "./tokens.js";
import { forwardPath, withoutExtension } from "./urls.js";
import { CONVERSION_ERRORS_KEY, noteCancel, resubmissionErrors, validateForm } from "./validation.js";

interface Attachment {
  readonly servlet: ActionServlet;
  readonly module: ModuleConfig;
  readonly actions: ActionClasses;
}

/** One request on its way through the steps, with what they have found so far. */
interface Passage {
  readonly request: HttpRequest;
  readonly response: HttpResponse;
  mapping: ActionMapping | null;
  form: ActionForm | null;
}

/**
 * Takes the requests of one module through a fixed list of steps. A subclass may override any of them.
 * A step that gives false or null has answered the request, and ends it.
 */
export class RequestProcessor {
  #attachment: Attachment | undefined;

  /** @internal Comes before `init`, so that an override of `init` need not call `super`. */
  attach(servlet: ActionServlet, module: ModuleConfig): ActionClasses {
    const actions = new ActionClasses(servlet, environmentOf(servlet.getServletContext()));
    this.#attachment = { servlet, module, actions };
    return actions;
  }

  init(_servlet: ActionServlet, _moduleConfig: ModuleConfig): MaybeAsync<void> {}

  destroy(): MaybeAsync<void> {}

  process(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    const passage = { request: this.processMultipart(request), response, mapping: null, form: null };
    return attempt(
      () => drive(this.#run(passage)),
      (error) => {
        throw leavingController(asError(error), this.isComposable());
      },
    );
  }

  *#run(passage: Passage): Work<void> {
    const { request, response } = passage;
    const recover = (error: unknown) => andThen(this.#handle(passage, error), (way) => this.#leave(passage, way));
    const action = yield* settled(
      attempt(
        () => drive(this.#approach(passage)),
        (error) => andThen(recover(error), () => null),
      ),
    );
    if (!action || !passage.mapping) return;
    const forward = yield* settled(this.processActionPerform(request, response, action, passage.form, passage.mapping));
    yield* settled(attempt(() => this.#leave(passage, forward), recover));
  }

  /** The steps up to the action. */
  *#approach(passage: Passage): Work<AnyAction | null> {
    const { request, response } = passage;
    const path = yield* settled(this.processPath(request, response));
    if (path === null) return null;
    yield* settled(this.processLocale(request, response));
    yield* settled(this.processContent(request, response));
    yield* settled(this.processNoCache(request, response));
    if (!(yield* settled(this.processPreprocess(request, response)))) return null;
    yield* settled(this.processCachedMessages(request, response));

    const mapping = yield* settled(this.processMapping(request, response, path));
    passage.mapping = mapping;
    if (!mapping || !(yield* settled(this.processRoles(request, response, mapping)))) return null;

    const form = yield* settled(this.processActionForm(request, response, mapping));
    passage.form = form;
    yield* settled(this.processPopulate(request, response, form, mapping));
    if (submitsOnce(mapping) && !(yield* settled(this.#requireFormToken(passage, mapping)))) return null;
    if (!(yield* settled(this.processValidate(request, response, form, mapping)))) return null;
    if (submitsOnce(mapping)) useFormToken(request);

    if (!(yield* settled(this.processForward(request, response, mapping)))) return null;
    if (!(yield* settled(this.processInclude(request, response, mapping)))) return null;
    return yield* settled(this.processActionCreate(request, response, mapping));
  }

  /** The request that the other steps get. Uploads need no wrapper: they are read when the form is filled. */
  protected processMultipart(request: HttpRequest): HttpRequest {
    return request;
  }

  /** The path by which a mapping is looked for. */
  protected processPath(request: HttpRequest, _response: HttpResponse): MaybeAsync<string | null> {
    if (request.getAttribute(Globals.ORIGINAL_URI_KEY) === null) {
      request.setAttribute(Globals.ORIGINAL_URI_KEY, request.getServletPath());
    }
    const { type, target } = exchangeOf(request).dispatch;
    const included = type === "INCLUDE";
    const pathInfo = included ? target.pathInfo : request.getPathInfo();
    const servletPath = included ? target.servletPath : request.getServletPath();
    return pathInfo || withoutExtension(servletPath.slice(this.moduleConfig.getPrefix().length));
  }

  protected processLocale(request: HttpRequest, _response: HttpResponse): MaybeAsync<void> {
    if (!this.moduleConfig.getControllerConfig().getLocale()) return;
    const session = request.getSession();
    if (session.getAttribute(Globals.LOCALE_KEY) === null)
      session.setAttribute(Globals.LOCALE_KEY, request.getLocale());
  }

  protected processContent(_request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    response.setContentType(this.moduleConfig.getControllerConfig().getContentType());
  }

  protected processNoCache(_request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    if (!this.moduleConfig.getControllerConfig().getNocache()) return;
    response.setHeader("Pragma", "No-cache");
    response.setHeader("Cache-Control", "no-cache,no-store,max-age=0");
    response.setDateHeader("Expires", 0);
  }

  /** Does nothing: it is the place for a subclass's own checks. */
  protected processPreprocess(_request: HttpRequest, _response: HttpResponse): MaybeAsync<boolean> {
    return true;
  }

  protected processCachedMessages(request: HttpRequest, _response: HttpResponse): MaybeAsync<void> {
    const session = request.getSession(false);
    if (session) dropShownMessages(session);
  }

  protected processMapping(
    request: HttpRequest,
    _response: HttpResponse,
    path: string,
  ): MaybeAsync<ActionMapping | null> {
    const mapping = this.moduleConfig.findActionConfig(path) ?? this.moduleConfig.unknownMapping();
    if (!mapping) throw new InvalidPathException(path);
    request.setAttribute(Globals.MAPPING_KEY, mapping);
    return mapping;
  }

  protected processRoles(request: HttpRequest, _response: HttpResponse, mapping: ActionMapping): MaybeAsync<boolean> {
    const roles = mapping.getRoleNames();
    if (roles.length === 0 || roles.some((role) => request.isUserInRole(role))) return true;
    throw new UnauthorizedActionException(mapping.getPath());
  }

  protected processActionForm(
    request: HttpRequest,
    _response: HttpResponse,
    mapping: ActionMapping,
  ): MaybeAsync<ActionForm | null> {
    return formFor(mapping, request);
  }

  protected processPopulate(
    request: HttpRequest,
    _response: HttpResponse,
    form: ActionForm | null,
    mapping: ActionMapping,
  ): MaybeAsync<void> {
    if (!form) return;
    return andThen(bindForm(form, mapping, request), (errors) => {
      request.setAttribute(CONVERSION_ERRORS_KEY, errors);
      noteCancel(request);
    });
  }

  protected processValidate(
    request: HttpRequest,
    response: HttpResponse,
    form: ActionForm | null,
    mapping: ActionMapping,
  ): MaybeAsync<boolean> {
    return andThen(form && validateForm(form, mapping, request), (errors) => {
      return !errors || this.#refuse({ request, response, mapping, form }, errors, inputForwardOf(mapping, errors));
    });
  }

  protected processForward(request: HttpRequest, response: HttpResponse, mapping: ActionMapping): MaybeAsync<boolean> {
    const path = mapping.getForward();
    if (path === null) return true;
    return andThen(
      this.#leaveAsMapped({ request, response, mapping, form: null }, new ActionForward(path)),
      () => false,
    );
  }

  /** Struts' chain forwards here, so that the page decides the content type. Its older processor includes. */
  protected processInclude(request: HttpRequest, response: HttpResponse, mapping: ActionMapping): MaybeAsync<boolean> {
    const path = mapping.getInclude();
    if (path === null) return true;
    const answer = this.isComposable()
      ? this.#leave({ request, response, mapping, form: null }, new ActionForward(path))
      : this.internalModuleRelativeInclude(path, request, response);
    return andThen(answer, () => false);
  }

  protected processActionCreate(
    _request: HttpRequest,
    _response: HttpResponse,
    mapping: ActionMapping,
  ): MaybeAsync<AnyAction | null> {
    return this.#attached().actions.actionFor(mapping);
  }

  protected processActionPerform(
    request: HttpRequest,
    response: HttpResponse,
    action: AnyAction,
    form: ActionForm | null,
    mapping: ActionMapping,
  ): ActionResult {
    const activity = currentActivity();
    if (activity) activity.missedForward = undefined;
    const result = attempt(
      () => action.execute(mapping, form, request, response),
      (error) => this.#handle({ request, response, mapping, form }, error),
    );
    return andThen(result, (forward) => requireAnswer(forward, mapping, response, activity?.missedForward));
  }

  /** Gives the error to the handler that is declared for it, or throws it again. */
  protected processException(
    request: HttpRequest,
    response: HttpResponse,
    error: Error,
    form: ActionForm | null,
    mapping: ActionMapping | null,
  ): ActionResult {
    const config = mapping
      ? mapping.findException(error)
      : findException(error, this.moduleConfig.findExceptionConfigs());
    const type = config && environmentOf(this.getServletContext()).classes.loaded(config.getHandler());
    if (!config || typeof type !== "function") throw error;
    const handler = constructed(new (type as new () => ExceptionHandler)());
    // A handler that is declared for one of Java's classes may rely on its methods.
    const given = error instanceof (config.exceptionClass as typeof Error) ? error : asThrowable(error);
    return andThen(handler, (ready) => ready.execute(given, config, mapping, form, request, response));
  }

  protected processForwardConfig(
    request: HttpRequest,
    response: HttpResponse,
    forward: ActionForward | null,
  ): MaybeAsync<void> {
    if (!forward) return;
    return this.#follow(forward, request, response, (path) => {
      if (!forward.getRedirect()) return this.doForward(path, request, response);
      keepMessagesOverRedirect(request, forward);
      response.sendRedirect(response.encodeRedirectURL(path.startsWith("/") ? request.getContextPath() + path : path));
    });
  }

  protected internalModuleRelativeForward(
    path: string,
    request: HttpRequest,
    response: HttpResponse,
  ): MaybeAsync<void> {
    return this.#follow(new ActionForward(path), request, response, (to) => this.doForward(to, request, response));
  }

  protected internalModuleRelativeInclude(
    path: string,
    request: HttpRequest,
    response: HttpResponse,
  ): MaybeAsync<void> {
    return this.#follow(new ActionForward(path), request, response, (to) => this.doInclude(to, request, response));
  }

  /** Includes where it is too late to forward. The path is relative to the context path. */
  protected doForward(path: string, request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    const isLate = response.isCommitted() || request.getDispatcherType() === "INCLUDE";
    return attempt(
      () => (isLate ? this.doInclude(path, request, response) : forwardTo(path, request, response)),
      (error) => {
        // What a page or a later action throws is not for the declarations that name this action's own exceptions.
        throw error instanceof ServletException ? error : new ServletException(asError(error).message, error);
      },
    );
  }

  protected doInclude(path: string, request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    return this.getServletContext().getRequestDispatcher(path).include(request, response);
  }

  /** @internal */
  protected isComposable(): boolean {
    return false;
  }

  protected get servlet(): ActionServlet {
    return this.#attached().servlet;
  }

  protected get moduleConfig(): ModuleConfig {
    return this.#attached().module;
  }

  protected getServletContext(): ServletContext {
    return this.servlet.getServletContext();
  }

  #requireFormToken(passage: Passage, mapping: ActionMapping): MaybeAsync<boolean> {
    const isCancelled = mapping.getCancellable() && passage.request.getAttribute(Globals.CANCEL_KEY) !== null;
    if (isCancelled || hasFormToken(passage.request)) return true;
    const errors = resubmissionErrors();
    return this.#refuse(passage, errors, mapping.findForward("resubmitted") ?? inputForwardOf(mapping, errors));
  }

  #refuse(passage: Passage, errors: ActionMessages, forward: ActionForward): MaybeAsync<false> {
    passage.request.setAttribute(Globals.ERROR_KEY, errors);
    return andThen(this.#leaveAsMapped(passage, forward), () => false);
  }

  #handle({ request, response, mapping, form }: Passage, thrown: unknown): ActionResult {
    if (thrown instanceof Detour) return thrown.forward;
    return this.processException(request, response, withJavaNullAccess(asError(thrown)), form, mapping);
  }

  /** Shows the view that the forward names, or else goes to its path. */
  #follow(
    forward: ActionForward,
    request: HttpRequest,
    response: HttpResponse,
    goTo: (path: string) => MaybeAsync<void>,
  ): MaybeAsync<void> {
    return andThen(this.moduleConfig.viewResolver?.(forward.getPath(), request, response), (isShown) => {
      const module = request.getAttribute(Globals.MODULE_KEY) as ModuleConfig;
      return isShown ? undefined : goTo(forwardPath(this.getServletContext(), module, forward));
    });
  }

  /** Struts' older processor does not show `processForwardConfig` the plain paths that a mapping gives. */
  #leaveAsMapped(passage: Passage, forward: ActionForward): MaybeAsync<void> {
    const { request, response, mapping } = passage;
    if (this.isComposable() || forward.getName() !== null || forward.getRedirect())
      return this.#leave(passage, forward);
    noteDeparture(request, forward, mapping);
    const go = () => this.internalModuleRelativeForward(forward.getPath(), request, response);
    return andThen(this.#prepareInput(passage, forward), go);
  }

  #leave(passage: Passage, forward: ActionForward | null): MaybeAsync<void> {
    const { request, response, mapping } = passage;
    if (forward) noteDeparture(request, forward, mapping);
    return andThen(this.#prepareInput(passage, forward), () => this.processForwardConfig(request, response, forward));
  }

  #prepareInput({ request, response, mapping, form }: Passage, forward: ActionForward | null): MaybeAsync<unknown> {
    const method = mapping?.getProperty("prepare");
    if (!method || !mapping || !isInputOf(mapping, forward)) return;
    return andThen(this.processActionCreate(request, response, mapping), (action) => {
      return action && Reflect.apply(Reflect.get(action, method), action, [mapping, form, request, response]);
    });
  }

  #attached(): Attachment {
    if (!this.#attachment) throw new IllegalStateException("A processor belongs to no module before init().");
    return this.#attachment;
  }
}
