import type { HttpRequest } from "../../http/request.js";
import type { HttpResponse } from "../../http/response.js";
import { className } from "../../values/class-names.js";
import { ServletException } from "../../values/exceptions.js";
import { andThen, type MaybeAsync } from "../../values/maybe-async.js";
import { declareSetters } from "../container/signatures.js";
import type { BindException } from "./bind-exception.js";
import { CommandController } from "./command-controller.js";
import type { ControllerResult } from "./controllers.js";
import { type Model, ModelAndView } from "./model-and-view.js";

/**
 * Shows a form, and on a POST binds and validates its command; then it shows the form again or submits it.
 * Where Java has overloads, the longest has the name and calls the next shorter one, which has a name of its own.
 */
export class SimpleFormController<Command = unknown> extends CommandController<Command> {
  #formView: string | null = null;
  #successView: string | null = null;
  #sessionForm = false;
  #bindOnNewForm = false;

  static {
    declareSetters(SimpleFormController, {
      formView: "string",
      successView: "string",
      sessionForm: "boolean",
      bindOnNewForm: "boolean",
    });
  }

  constructor() {
    super();
    this.setCacheSeconds(0);
  }

  getFormView(): string | null {
    return this.#formView;
  }

  setFormView(name: string): void {
    this.#formView = name;
  }

  getSuccessView(): string | null {
    return this.#successView;
  }

  setSuccessView(name: string): void {
    this.#successView = name;
  }

  /** Whether the command that was shown waits in the session for the submission. */
  setSessionForm(keeps: boolean): void {
    this.#sessionForm = keeps;
  }

  setBindOnNewForm(binds: boolean): void {
    this.#bindOnNewForm = binds;
  }

  protected handleRequestInternal(request: HttpRequest, response: HttpResponse): ControllerResult {
    return andThen(this.isFormSubmission(request), (isSubmission) => {
      if (!isSubmission) return this.showNewForm(request, response);
      if (!this.#sessionForm) return this.#submit(request, response, this.formBackingObject(request));
      const kept = this.#takeFromSession(request);
      return kept === null ? this.handleInvalidSubmit(request, response) : this.#submit(request, response, kept);
    });
  }

  protected isFormSubmission(request: HttpRequest): MaybeAsync<boolean> {
    return request.getMethod() === "POST";
  }

  protected formBackingObject(_request: HttpRequest): MaybeAsync<Command> {
    return this.createCommand();
  }

  /** What the form needs beside its command, such as the options of a list. */
  protected referenceData(request: HttpRequest, _command: Command, _errors: BindException): MaybeAsync<Model | null> {
    return this.referenceDataFor(request);
  }

  protected referenceDataFor(_request: HttpRequest): MaybeAsync<Model | null> {
    return null;
  }

  protected async showNewForm(request: HttpRequest, response: HttpResponse): Promise<ModelAndView | null> {
    const binder = await this.createBinder(request, await this.formBackingObject(request));
    if (this.#bindOnNewForm) await binder.bind(request);
    return this.showForm(request, response, binder.getBindingResult());
  }

  protected showForm(request: HttpRequest, response: HttpResponse, errors: BindException): ControllerResult {
    return this.showFormWith(request, response, errors, null);
  }

  protected showFormWith(
    request: HttpRequest,
    _response: HttpResponse,
    errors: BindException,
    model: Model | null,
  ): ControllerResult {
    return this.showFormIn(request, errors, this.getFormView(), model);
  }

  protected async showFormIn(
    request: HttpRequest,
    errors: BindException,
    view: string | null,
    model: Model | null = null,
  ): Promise<ModelAndView> {
    const command = errors.getTarget() as Command;
    if (this.#sessionForm) request.getSession().setAttribute(this.#sessionKey(), command);
    const shown = new ModelAndView(view, errors.getModel());
    return shown.addAllObjects(await this.referenceData(request, command, errors)).addAllObjects(model);
  }

  /** The session has no command, as after a second submission. By default a new one is taken. */
  protected handleInvalidSubmit(request: HttpRequest, response: HttpResponse): ControllerResult {
    return this.#submit(request, response, this.formBackingObject(request));
  }

  protected processFormSubmission(
    request: HttpRequest,
    response: HttpResponse,
    command: Command,
    errors: BindException,
  ): ControllerResult {
    return errors.hasErrors()
      ? this.showForm(request, response, errors)
      : this.onSubmit(request, response, command, errors);
  }

  protected onSubmit(
    _request: HttpRequest,
    _response: HttpResponse,
    command: Command,
    errors: BindException,
  ): ControllerResult {
    return this.onSubmitWithErrors(command, errors);
  }

  protected onSubmitWithErrors(command: Command, errors: BindException): ControllerResult {
    return andThen(this.onSubmitCommand(command), (own) => {
      if (own) return own;
      if (this.getSuccessView() === null) throw new ServletException(`${this.constructor.name} needs a "successView".`);
      return new ModelAndView(this.getSuccessView(), errors.getModel());
    });
  }

  /** Null leads to the success view. */
  protected onSubmitCommand(command: Command): ControllerResult {
    return andThen(this.doSubmitAction(command), () => null);
  }

  protected doSubmitAction(_command: Command): MaybeAsync<void> {}

  async #submit(
    request: HttpRequest,
    response: HttpResponse,
    coming: MaybeAsync<Command>,
  ): Promise<ModelAndView | null> {
    const command = await coming;
    const binder = await this.bindAndValidate(request, command);
    return this.processFormSubmission(request, response, command, binder.getBindingResult());
  }

  #takeFromSession(request: HttpRequest): Command | null {
    const session = request.getSession(false);
    const command = session?.getAttribute(this.#sessionKey()) ?? null;
    session?.removeAttribute(this.#sessionKey());
    return command as Command | null;
  }

  #sessionKey(): string {
    return `${className(this.constructor)}.FORM.${this.getCommandName()}`;
  }
}
