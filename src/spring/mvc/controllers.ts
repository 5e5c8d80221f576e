import type { HttpRequest } from "../../http/request.js";
import type { HttpResponse } from "../../http/response.js";
import type { ServletContext } from "../../http/servlet-context.js";
import { IllegalStateException } from "../../values/exceptions.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import type { ApplicationContext } from "../container/application-context.js";
import { declareSetters } from "../container/signatures.js";
import { viewNameOf } from "./lookup-path.js";
import { ModelAndView } from "./model-and-view.js";

/** What to show, or null if the controller has answered by itself. */
export type ControllerResult = MaybeAsync<ModelAndView | null>;

export interface Controller {
  handleRequest(request: HttpRequest, response: HttpResponse): ControllerResult;
}

/** It declares no members, which keeps every controller closed to binding. */
abstract class ContextHolder {
  #context: ApplicationContext | undefined;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  getApplicationContext(): ApplicationContext {
    if (!this.#context) throw new IllegalStateException("A controller has no context until its properties are set.");
    return this.#context;
  }

  protected getServletContext(): ServletContext {
    return this.getApplicationContext().getServletContext();
  }
}

export abstract class AbstractController extends ContextHolder implements Controller {
  #methods: readonly string[] = ["GET", "HEAD", "POST"];
  #cacheSeconds = -1;

  static {
    declareSetters(AbstractController, { supportedMethods: "Array", cacheSeconds: "int" });
  }

  setSupportedMethods(methods: readonly string[]): void {
    this.#methods = methods;
  }

  /** Zero forbids caching, and less than that says nothing about it. */
  setCacheSeconds(seconds: number): void {
    this.#cacheSeconds = seconds;
  }

  handleRequest(request: HttpRequest, response: HttpResponse): ControllerResult {
    if (!this.#methods.includes(request.getMethod())) {
      response.setHeader("Allow", this.#methods.join(", "));
      response.sendError(405, `This address does not take ${request.getMethod()}.`);
      return null;
    }
    const seconds = this.#cacheSeconds;
    if (seconds >= 0) response.setHeader("Cache-Control", seconds === 0 ? "no-cache, no-store" : `max-age=${seconds}`);
    return this.handleRequestInternal(request, response);
  }

  protected abstract handleRequestInternal(request: HttpRequest, response: HttpResponse): ControllerResult;
}

/** Always shows the view that its `viewName` names. */
export class ParameterizableViewController extends AbstractController {
  #viewName: string | null = null;

  static {
    declareSetters(ParameterizableViewController, { viewName: "string" });
  }

  getViewName(): string | null {
    return this.#viewName;
  }

  setViewName(name: string): void {
    this.#viewName = name;
  }

  protected handleRequestInternal(_request: HttpRequest, _response: HttpResponse): ControllerResult {
    return new ModelAndView(this.getViewName());
  }
}

/** Shows the view that the request's path names. */
export class UrlFilenameViewController extends AbstractController {
  prefix = "";
  suffix = "";

  protected handleRequestInternal(request: HttpRequest): ModelAndView {
    return new ModelAndView(this.prefix + viewNameOf(request) + this.suffix);
  }
}
