import type { ActionForward } from "../config/action-forward.js";
import type { ActionMapping } from "../config/action-mapping.js";
import { Globals } from "../controller/globals.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import { callHandler, type HandlerArguments, handlersOf } from "./handlers.js";
import { methodOfEvent, noMethodNamed, requireParameter } from "./method-names.js";

/** Dispatches for an action that cannot extend `DispatchAction`. Its `unspecified` and `cancelled` must be public. */
export class ActionDispatcher {
  /** Like `DISPATCH_FLAVOR`, with `method` where the mapping has no `parameter`. */
  static readonly DEFAULT_FLAVOR = 0;
  static readonly MAPPING_FLAVOR = 1;
  static readonly DISPATCH_FLAVOR = 2;

  readonly #action: object;
  readonly #flavor: number;

  constructor(action: object, flavor: number = ActionDispatcher.DEFAULT_FLAVOR) {
    this.#action = action;
    this.#flavor = flavor;
  }

  async execute(
    mapping: ActionMapping,
    form: unknown,
    request: HttpRequest,
    response: HttpResponse,
  ): Promise<ActionForward | null> {
    const call: HandlerArguments = [mapping, form, request, response];
    const handlers = handlersOf(this.#action.constructor);
    if (request.getAttribute(Globals.CANCEL_KEY) !== null && handlers.has("cancelled")) {
      const forward = await callHandler(this.#action, "cancelled", call);
      if (forward) return forward;
    }
    const name = this.methodNameOf(mapping, request);
    if (name === null && !handlers.has("unspecified")) throw noMethodNamed(mapping);
    return callHandler(this.#action, name ?? "unspecified", call);
  }

  /** @internal */
  protected methodNameOf(mapping: ActionMapping, request: HttpRequest): string | null {
    if (this.#flavor === ActionDispatcher.DEFAULT_FLAVOR)
      return request.getParameter(mapping.getParameter() || "method");
    const parameter = requireParameter(mapping);
    return this.#flavor === ActionDispatcher.MAPPING_FLAVOR ? parameter : request.getParameter(parameter);
  }
}

/** Dispatches as `EventDispatchAction` does. */
export class EventActionDispatcher extends ActionDispatcher {
  /** @internal */
  protected override methodNameOf(mapping: ActionMapping, request: HttpRequest): string | null {
    return methodOfEvent(requireParameter(mapping), request);
  }
}
