import { ActionForm, type ActionMapping, type HttpRequest } from "kingpost";
import { Item } from "./Item.js";

/** Makes as many rows as the submitted parameter names call for. */
export class GridForm extends ActionForm {
  // Declared so that it cannot grow, which leaves the sizing to reset().
  rows: readonly Item[] = [];

  override reset(_mapping: ActionMapping, request: HttpRequest) {
    const indexes = request.getParameterNames().map((name) => Number(/^rows\[(\d+)\]/.exec(name)?.[1] ?? -1));
    this.rows = Array.from({ length: Math.max(-1, ...indexes) + 1 }, () => new Item());
  }
}
