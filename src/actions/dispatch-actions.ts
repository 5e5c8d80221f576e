import type { ActionForward } from "../config/action-forward.js";
import type { ActionMapping } from "../config/action-mapping.js";
import { Action, type ActionResult } from "../controller/action.js";
import { resourcesOf } from "../controller/messages.js";
import type { ActionForm } from "../forms/action-form.js";
import { HttpError } from "../http/http-error.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import { entriesOf, type MapValue } from "../values/collections.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import { callHandler, type HandlerArguments } from "./handlers.js";
import { methodOfEvent, noMethodNamed, requireParameter } from "./method-names.js";

/** Calls the public method that a request parameter names. The mapping's `parameter` says which one that is. */
export class DispatchAction<Form = ActionForm> extends Action<Form> {
  override execute(mapping: ActionMapping, form: Form, request: HttpRequest, response: HttpResponse): ActionResult {
    return this.#dispatch([mapping, form, request, response]);
  }

  /** Runs when the request names no method. */
  protected unspecified(
    mapping: ActionMapping,
    _form: Form,
    _request: HttpRequest,
    _response: HttpResponse,
  ): ActionResult {
    throw noMethodNamed(mapping);
  }

  /** Runs first when the form was cancelled. If it gives null, the named method runs too. */
  protected cancelled(
    _mapping: ActionMapping,
    _form: Form,
    _request: HttpRequest,
    _response: HttpResponse,
  ): ActionResult {
    return null;
  }

  protected getParameter(
    mapping: ActionMapping,
    _form: Form,
    _request: HttpRequest,
    _response: HttpResponse,
  ): MaybeAsync<string> {
    return requireParameter(mapping);
  }

  protected getMethodName(
    _mapping: ActionMapping,
    _form: Form,
    request: HttpRequest,
    _response: HttpResponse,
    parameter: string,
  ): MaybeAsync<string | null> {
    return request.getParameter(parameter);
  }

  protected dispatchMethod(
    mapping: ActionMapping,
    form: Form,
    request: HttpRequest,
    response: HttpResponse,
    name: string | null,
  ): ActionResult {
    if (name === null) return this.unspecified(mapping, form, request, response);
    return callHandler(this, name, [mapping, form, request, response]);
  }

  async #dispatch(call: HandlerArguments<Form>): Promise<ActionForward | null> {
    const [, , request] = call;
    const afterCancel = this.isCancelled(request) ? await this.cancelled(...call) : null;
    if (afterCancel) return afterCancel;
    const name = await this.getMethodName(...call, await this.getParameter(...call));
    return this.dispatchMethod(...call, name);
  }
}

/** Calls the public method that the mapping's `parameter` names. */
export class MappingDispatchAction<Form = ActionForm> extends DispatchAction<Form> {
  protected override getMethodName(
    _mapping: ActionMapping,
    _form: Form,
    _request: HttpRequest,
    _response: HttpResponse,
    parameter: string,
  ): MaybeAsync<string | null> {
    return parameter;
  }
}

/** Goes by the name of the button that was pressed. The mapping's `parameter` lists them: `save, back=previous`. */
export class EventDispatchAction<Form = ActionForm> extends DispatchAction<Form> {
  protected override getMethodName(
    _mapping: ActionMapping,
    _form: Form,
    request: HttpRequest,
    _response: HttpResponse,
    parameter: string,
  ): MaybeAsync<string | null> {
    return methodOfEvent(parameter, request);
  }
}

/** Goes by the text of the button that was pressed, in the visitor's language. */
export abstract class LookupDispatchAction<Form = ActionForm> extends DispatchAction<Form> {
  /** The names of methods by the message keys of their buttons. */
  protected abstract getKeyMethodMap(): MaybeAsync<MapValue>;

  protected override getMethodName(
    mapping: ActionMapping,
    _form: Form,
    request: HttpRequest,
    _response: HttpResponse,
    parameter: string,
  ): MaybeAsync<string | null> {
    const text = request.getParameter(parameter);
    return text ? this.getLookupMapName(request, text, mapping) : null;
  }

  protected async getLookupMapName(request: HttpRequest, text: string, mapping: ActionMapping): Promise<string> {
    const methods = [...entriesOf(await this.getKeyMethodMap())];
    const locale = this.getLocale(request);
    for (const bundle of mapping.getModuleConfig().findMessageResourcesConfigs()) {
      const resources = resourcesOf(request, bundle.getKey());
      const [, method] = methods.find(([key]) => resources?.getMessage(locale, String(key)) === text) ?? [];
      if (method !== undefined) return String(method);
    }
    throw new HttpError(400, `The action "${mapping.getPath()}" has no button with that text.`);
  }
}
