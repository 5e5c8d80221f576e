import type { HttpRequest } from "../http/request.js";
import type { PageContext } from "../pages/runtime/page-context.js";
import { entriesOf, type MapValue } from "../values/collections.js";
import { visibleValue } from "./typed-attribute.js";

const COMPONENT_CONTEXT = "org.apache.struts.taglib.tiles.CompContext";

/** Stands beside a page's four scopes. */
export const COMPONENT_SCOPE = 8;

/** The attributes of the tile that is being shown. Text that code puts here is escaped when a page writes it. */
export class ComponentContext {
  readonly #attributes: Map<string, unknown>;

  constructor(attributes: MapValue | null = null) {
    this.#attributes = new Map(attributes && (entriesOf(attributes) as Iterable<[string, unknown]>));
  }

  /** Null outside a tile, and on the way to a page's `errorPage`. */
  static getContext(request: HttpRequest): ComponentContext | null {
    return request.getAttribute("javax.servlet.jsp.jspException") === null ? currentTile(request) : null;
  }

  static setContext(context: ComponentContext | null, request: HttpRequest): void {
    request.setAttribute(COMPONENT_CONTEXT, context);
  }

  getAttribute(name: string, scope = COMPONENT_SCOPE, page?: PageContext): unknown {
    return page && scope !== COMPONENT_SCOPE
      ? page.getAttribute(name, scope)
      : visibleValue(this.#attributes.get(name));
  }

  /** Looks in the tile, then in the page's scopes. */
  findAttribute(name: string, page: PageContext): unknown {
    return this.getAttribute(name) ?? page.findAttribute(name);
  }

  getAttributeNames(): string[] {
    return [...this.#attributes.keys()];
  }

  putAttribute(name: string, value: unknown): void {
    this.#attributes.set(name, value);
  }

  addAll(attributes: MapValue): void {
    for (const [name, value] of entriesOf(attributes)) this.putAttribute(String(name), value);
  }

  addMissing(attributes: MapValue | null): void {
    for (const [name, value] of entriesOf(attributes ?? {})) {
      if (!this.#attributes.has(String(name))) this.putAttribute(String(name), value);
    }
  }

  /** @internal The attribute as it was put, with what is known of who wrote it. */
  printable(name: string): unknown {
    return this.#attributes.get(name) ?? null;
  }
}

export function currentTile(request: HttpRequest): ComponentContext | null {
  const context = request.getAttribute(COMPONENT_CONTEXT);
  return context instanceof ComponentContext ? context : null;
}
