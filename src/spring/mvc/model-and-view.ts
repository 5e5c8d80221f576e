import type { HttpRequest } from "../../http/request.js";
import type { HttpResponse } from "../../http/response.js";
import { entriesOf, type MapValue } from "../../values/collections.js";
import type { MaybeAsync } from "../../values/maybe-async.js";

/** A `Map` or an object literal. */
export type Model = MapValue;

export interface View {
  render(model: ReadonlyMap<string, unknown>, request: HttpRequest, response: HttpResponse): MaybeAsync<void>;
}

/** A controller's answer. Without a view, the request's path names one. */
export class ModelAndView {
  #view: string | View | null;
  readonly #model = new Map<string, unknown>();

  constructor(view?: string | View | null, model?: Model | null);
  constructor(view: string | View, name: string, value: unknown);
  constructor(view: string | View | null = null, modelOrName: Model | string | null = null, value: unknown = null) {
    this.#view = view;
    if (typeof modelOrName === "string") this.addObject(modelOrName, value);
    else this.addAllObjects(modelOrName);
  }

  addObject(name: string, value: unknown): this {
    this.#model.set(name, value);
    return this;
  }

  addAllObjects(model: Model | null): this {
    for (const [name, value] of model ? entriesOf(model) : []) this.#model.set(String(name), value);
    return this;
  }

  getModel(): Map<string, unknown> {
    return this.#model;
  }

  getViewName(): string | null {
    return typeof this.#view === "string" ? this.#view : null;
  }

  setViewName(name: string | null): void {
    this.#view = name;
  }

  getView(): View | null {
    return typeof this.#view === "string" ? null : this.#view;
  }

  setView(view: View | null): void {
    this.#view = view;
  }
}
