import { environmentOf } from "../app/environment.js";
import { Action } from "../controller/action.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import type { ServletContext } from "../http/servlet-context.js";
import { constructed } from "../values/construction.js";
import { ServletException } from "../values/exceptions.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { ComponentContext } from "./component-context.js";
import type { ControllerDeclaration } from "./config/declarations.js";

/** Prepares a tile before its page runs. One instance serves all requests for a definition. */
export interface Controller {
  execute(
    tile: ComponentContext,
    request: HttpRequest,
    response: HttpResponse,
    context: ServletContext,
  ): MaybeAsync<void>;
}

export class ControllerSupport implements Controller {
  execute(
    tile: ComponentContext,
    request: HttpRequest,
    response: HttpResponse,
    context: ServletContext,
  ): MaybeAsync<void> {
    return this.perform(tile, request, response, context);
  }

  /** Struts 1.1's name for `execute`. */
  perform(
    _tile: ComponentContext,
    _request: HttpRequest,
    _response: HttpResponse,
    _context: ServletContext,
  ): MaybeAsync<void> {}
}

/** A definition's `controllerClass` or `controllerUrl`. */
export class TileController {
  #instance: object | undefined;

  constructor(
    readonly name: string,
    readonly type: ControllerDeclaration["type"],
  ) {}

  async run(
    tile: ComponentContext,
    request: HttpRequest,
    response: HttpResponse,
    include: (path: string) => MaybeAsync<void>,
  ): Promise<void> {
    const context = request.getServletContext();
    this.#instance ??= this.type === "url" ? undefined : await this.#create(context);
    if (this.#instance === undefined) return include(this.name);
    // Struts 1.1 also takes an action, and calls a controller's `perform`.
    if (this.#instance instanceof Action) return this.#call(this.#instance, [null, null, request, response]);
    return this.#call(this.#instance, [tile, request, response, context]);
  }

  async #create(context: ServletContext): Promise<object | undefined> {
    const { classes } = environmentOf(context);
    const type = await classes.load(this.name);
    if (typeof type === "function") return constructed(Reflect.construct(type, []) as object);
    if (this.type === undefined) return undefined;
    throw new ServletException(`There is no controller class "${this.name}".${didYouMean(this.name, classes.names())}`);
  }

  async #call(controller: object, parameters: readonly unknown[]): Promise<void> {
    const method: unknown = Reflect.get(controller, "execute") ?? Reflect.get(controller, "perform");
    if (typeof method !== "function")
      throw new ServletException(`The controller "${this.name}" has no method "execute".`);
    await Reflect.apply(method, controller, parameters);
  }
}
