import { STARTS_WITH_APPLICATION } from "../../app/declared-servlet.js";
import { environmentOf } from "../../app/environment.js";
import { HttpError } from "../../http/http-error.js";
import type { HttpRequest } from "../../http/request.js";
import type { HttpResponse } from "../../http/response.js";
import { HttpServlet } from "../../http/servlet.js";
import { className } from "../../values/class-names.js";
import { ServletException } from "../../values/exceptions.js";
import type { Container } from "../container/container.js";
import { REQUEST_CONTEXT_KEY, startContext } from "../container/contexts.js";
import { servletLocations } from "../definitions/config-locations.js";
import type { Controller } from "./controllers.js";
import { BeanNameUrlHandlerMapping, type UrlHandlerMapping } from "./handler-mappings.js";
import { viewNameOf } from "./lookup-path.js";
import type { ModelAndView, View } from "./model-and-view.js";
import { InternalResourceViewResolver, type ViewResolver } from "./views.js";

/** The servlet's name follows. */
const CONTEXT_KEY = "org.springframework.web.servlet.FrameworkServlet.CONTEXT.";
const JSTL_BUNDLE = "javax.servlet.jsp.jstl.fmt.localizationContext";

/** Finds a request's controller among the beans of `NAME-servlet.xml`, and shows the view that it answers with. */
export class DispatcherServlet extends HttpServlet {
  static readonly [STARTS_WITH_APPLICATION] = true;
  #container: Container | undefined;
  #mappings: readonly UrlHandlerMapping[] = [];
  #resolvers: readonly ViewResolver[] = [];
  #jstlBundle: string | undefined;

  override async init(): Promise<void> {
    const environment = environmentOf(this.getServletContext());
    const declaration = environment.web.servlets.find(({ name }) => name === this.getServletName());
    if (!declaration) throw new ServletException("A DispatcherServlet must be declared in web.xml.");
    const container = await startContext(CONTEXT_KEY + declaration.name, servletLocations(declaration), environment);
    if (!container.isUsable) return;
    this.#container = container;
    this.#mappings = (await inOrder<UrlHandlerMapping>(container, "controllerFor")) ?? [mappingByName(container)];
    this.#resolvers = (await inOrder<ViewResolver>(container, "resolveViewName")) ?? [
      new InternalResourceViewResolver(),
    ];
    if (!environment.web.contextParameters.has(JSTL_BUNDLE))
      this.#jstlBundle = container.messageSources()[0]?.names()[0];
  }

  override async service(request: HttpRequest, response: HttpResponse): Promise<void> {
    request.setAttribute(REQUEST_CONTEXT_KEY, this.#container?.context);
    if (this.#jstlBundle) request.setAttribute(`${JSTL_BUNDLE}.request`, this.#jstlBundle);
    const controller = await this.#controllerFor(request);
    const answer = await controller.handleRequest(request, response);
    if (!answer) return;
    const view = await this.#viewOf(answer, request);
    await view.render(answer.getModel(), request, response);
  }

  async #controllerFor(request: HttpRequest): Promise<Controller> {
    for (const mapping of this.#mappings) {
      const controller = await mapping.controllerFor(request);
      if (controller === null) continue;
      if (typeof controller.handleRequest === "function") return controller;
      throw new ServletException(`${className(controller.constructor)} is not a controller: it has no handleRequest.`);
    }
    throw new HttpError(404, "No controller has this path.");
  }

  async #viewOf(answer: ModelAndView, request: HttpRequest): Promise<View> {
    const own = answer.getView();
    if (own) return own;
    const name = answer.getViewName() ?? viewNameOf(request);
    for (const resolver of this.#resolvers) {
      const view = await resolver.resolveViewName(name, request.getLocale());
      if (view) return view;
    }
    throw new ServletException(`There is no view "${name}".`);
  }
}

/** The beans of one kind, also those of the root context, by their `order`. Undefined if there is none. */
async function inOrder<Bean extends object>(container: Container, method: string): Promise<Bean[] | undefined> {
  const definitions = [...container.beansWith(method), ...(container.parent?.beansWith(method) ?? [])];
  const beans: Bean[] = [];
  for (const name of new Set(definitions.map((bean) => bean.name)))
    beans.push(await container.context.getBean<Bean>(name));
  const orderOf = (bean: Bean) => ("order" in bean ? Number(bean.order) : Number.MAX_SAFE_INTEGER);
  return beans.length > 0 ? beans.sort((one, other) => orderOf(one) - orderOf(other)) : undefined;
}

function mappingByName({ context }: Container): UrlHandlerMapping {
  const mapping = new BeanNameUrlHandlerMapping();
  mapping.setApplicationContext(context);
  return mapping;
}
