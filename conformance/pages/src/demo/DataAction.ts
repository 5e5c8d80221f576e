import { Action, type ActionForm, type ActionMapping, BigDecimal, type HttpRequest } from "kingpost";
import { Item } from "./Item.js";

/** Puts the sample values in the request and shows the mapping's page. */
export class DataAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const lamp = new Item("lamp", 3, 19.5, true);
    lamp.part = new Item("bulb", 10, 0.75, false);
    const values = {
      item: lamp,
      items: [lamp, new Item("desk", 1, 120, false), new Item("pen", 12, 1.25, true)],
      stock: new Map(Object.entries({ north: 4, "east.side": 0, south: null })),
      letters: ["a", "b", "c", "d", "e", "f"],
      colours: ["red", "green", "blue"],
      sizes: [36, 38],
      codes: new Set(["x", "y"]),
      noList: [],
      noMap: new Map(),
      noArray: [],
      amount: new BigDecimal("10.50"),
      markup: `<a href="x">it's R&D</a>`,
      when: new Date("2009-03-05T14:07:09.045Z"),
      summer: new Date("2009-06-30T23:30:00Z"),
    };
    for (const [name, value] of Object.entries(values)) request.setAttribute(name, value);
    return mapping.findForward("page");
  }
}
