import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { HttpRequest } from "../../http/request.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { antPattern, isPattern } from "../ant-pattern.js";
import { ApplicationContext } from "../container/application-context.js";
import type { Container } from "../container/container.js";
import { BeansException } from "../container/exceptions.js";
import type { Controller } from "./controllers.js";
import { lookupPath } from "./lookup-path.js";

/** A controller, or the name of its bean. */
type Handler = Controller | string;
type Route = readonly [path: string, handler: Handler];

/** Finds the controller of a path: by the path itself, else by the longest pattern that fits. */
export abstract class UrlHandlerMapping {
  order = Number.MAX_SAFE_INTEGER;
  alwaysUseFullPath = false;
  defaultHandler: Handler | null = null;
  #context: ApplicationContext | undefined;
  readonly #exact = new Map<string, Handler>();
  #patterns: (readonly [RegExp, Handler])[] = [];

  protected abstract routes(container: Container): Route[];

  setApplicationContext(context: ApplicationContext): void {
    const container = ApplicationContext.containerOf(context);
    this.#context = context;
    for (const [path, handler] of this.routes(container)) {
      if (typeof handler === "string" && !context.containsBean(handler)) {
        const hint = didYouMean(handler, container.definitions.names());
        throw new BeansException(`There is no bean "${handler}" for "${path}".${hint}`);
      }
      if ((this.#exact.get(path) ?? handler) !== handler)
        throw new BeansException(`Two controllers have the path "${path}".`);
      this.#exact.set(path, handler);
    }
    // As in Spring, "/*" also takes the paths in folders.
    this.defaultHandler = this.#exact.get("/*") ?? this.defaultHandler;
    const patterns = [...this.#exact].filter(([path]) => isPattern(path) && path !== "/*");
    this.#patterns = patterns
      .sort(([one], [other]) => other.length - one.length)
      .map(([path, handler]) => [antPattern(path), handler]);
  }

  controllerFor(request: HttpRequest): MaybeAsync<Controller | null> {
    const path = lookupPath(request, this.alwaysUseFullPath);
    const handler =
      this.#exact.get(path) ?? this.#patterns.find(([pattern]) => pattern.test(path))?.[1] ?? this.defaultHandler;
    return typeof handler === "string" ? (this.#context?.getBean<Controller>(handler) ?? null) : handler;
  }
}

/** A bean whose name starts with a slash answers that path. */
export class BeanNameUrlHandlerMapping extends UrlHandlerMapping {
  protected routes({ definitions }: Container): Route[] {
    const named = [...definitions.byName].filter(([name, bean]) => name.startsWith("/") && !bean.isAbstract);
    return named.map(([name]) => [name, name]);
  }
}

export class SimpleUrlHandlerMapping extends UrlHandlerMapping {
  mappings = new Map<string, Handler>();
  urlMap = new Map<string, Handler>();

  protected routes(): Route[] {
    return [...this.mappings, ...this.urlMap].map(([path, handler]) => [
      path.trim().replace(/^\/?/, "/"),
      typeof handler === "string" ? handler.trim() : handler,
    ]);
  }
}

/** `HelloController` answers `/hello*`. */
export class ControllerClassNameHandlerMapping extends UrlHandlerMapping {
  caseSensitive = false;
  pathPrefix = "";
  /** The packages below this one become folders of the path. */
  basePackage = "";

  protected routes(container: Container): Route[] {
    return container.beansWith("handleRequest").flatMap((bean): Route[] => {
      const name = bean.type?.className ?? "";
      return name.startsWith("org.springframework.") ? [] : [[`${this.#pathOf(name)}*`, bean.name]];
    });
  }

  #pathOf(fullName: string): string {
    const base = `${this.basePackage.replace(/\.$/, "")}.`;
    const parts = fullName.startsWith(base) ? fullName.slice(base.length).split(".") : fullName.split(".").slice(-1);
    const stem = parts.pop()?.replace(/Controller$/, "") ?? "";
    const path = [...parts, stem.charAt(0).toLowerCase() + stem.slice(1)].join("/");
    return `/${this.pathPrefix}/${this.caseSensitive ? path : path.toLowerCase()}`.replace(/\/+/g, "/");
  }
}
