import { Action, type ActionForm, type ActionMapping, type HttpRequest, Locale } from "kingpost";
import { BigDecimal, JavaDouble, SqlDate, Timestamp } from "kingpost/java";
import { Item } from "./Item.js";

export const AWKWARD = `<b>"Tom" & 'Jo'</b>`;

const MOMENT = Date.UTC(2024, 2, 5, 14, 7, 9, 45);

/** Puts the sample data into the request. */
export class SampleAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const samples = { ...texts(), ...numbersAndDates(), ...collections(), tokenValid: this.isTokenValid(request) };
    for (const [name, value] of Object.entries(samples)) request.setAttribute(name, value);
    if (mapping.getParameter() === "token") this.saveToken(request);
    return mapping.findForward("page");
  }
}

function texts() {
  return {
    text: "Hello world",
    blank: "",
    spaces: "  ",
    digits: "1234.5",
    awkward: AWKWARD,
    accented: "café crème",
    punctuation: "a b+c/d?e=f#g%h~i*j-k_l.m!n(o),p:q@r",
    messageKey: "notice.mailed",
    messageKeys: ["notice.mailed", "english.only"],
    german: Locale.GERMANY,
  };
}

function numbersAndDates() {
  return {
    yes: true,
    zero: 0,
    two: 2,
    million: 1234567,
    serial: 12345678901234n,
    whole: new JavaDouble(3),
    price: new JavaDouble(1234.5),
    eighth: new JavaDouble(0.125),
    debt: new JavaDouble(-42.75),
    huge: new JavaDouble(12500000),
    tiny: new JavaDouble(0.00025),
    amount: new BigDecimal("12.50"),
    moment: new Date(MOMENT),
    sqlDate: SqlDate.valueOf("2024-03-05"),
    timestamp: new Timestamp(MOMENT),
  };
}

function collections() {
  return {
    fruits: ["apple", "banana", "cherry", "damson"],
    letters: ["x", "y", "z"],
    sorted: new Set(["fig", "lime", "pear"]),
    cursor: ["first", "second"].values(),
    gaps: ["one", null, "three"],
    noList: [],
    noArray: [],
    noMap: new Map(),
    stock: { red: 7, green: 0, blue: 12 },
    query: { a: "x y", b: 7 },
    repeated: { tag: ["red", "dark blue"] },
    unset: { flag: null },
    box: new Item("X9", "Box", 6),
    awkwardItems: [new Item(AWKWARD, AWKWARD, 1), new Item("N", null, 2)],
  };
}
