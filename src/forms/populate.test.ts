import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DEFAULT_SETTINGS } from "../app/settings.js";
import { loadModule } from "../beans/fixtures/load-module.js";
import { LazyDynaBean } from "../beans/lazy-dyna-bean.js";
import { readPath } from "../beans/read.js";
import { FormFile } from "../http/form-file.js";
import { HttpError } from "../http/http-error.js";
import { ArrayList } from "../java/collections/array-list.js";
import { ActionForm } from "./action-form.js";
import { BeanForm } from "./bean-form.js";
import { checkLimits, populate } from "./populate.js";
import { typedTexts } from "./typed-text.js";

/** Stands for a class of Kingpost or of a library: it has no declarations. */
class Foreign {
  url = "kept";
  setUrl(url) {
    this.url = url;
  }
}

const { Order, Line } = await loadModule(
  `
  import { ActionForm, ArrayList, Foreign, type FormFile, type double, type int } from "kingpost";
  enum Size { Small = "s", Large = "l" }
  enum Level { Low, High }
  interface Row { text: string }
  class Subclass extends Foreign { extra = "kept"; }
  class Code { constructor(readonly text: string) {} static fromText(text: string) { if (text.length != 2) throw new Error(); return new Code(text); } }
  class Rows extends ArrayList<unknown> {
    override get(index: int) { while (this.length <= index) this.push(new Line()); return this[index]; }
  }
  export class Line { sku = ""; qty: int = 1; parts: Line[] = []; }
  export class Order extends ActionForm {
    name = "";
    count: int = 7;
    ticked = true;
    tags = ["old"];
    rates: double[] = [1];
    status: "draft" | "sent" = "draft";
    size: Size | null = null;
    level: Level = Level.Low;
    code: Code | null = null;
    lines: Line[] = [];
    fixed: readonly Line[] = [new Line()];
    raw: unknown[] = [];
    rows: Row[] = [];
    row: Row | null = null;
    inline: { text: string } | null = null;
    own = new Rows();
    next: Order | null = null;
    address = { city: "", zip: 0 };
    byName: Record<string, Line> = {};
    byId = new Map<int, int>();
    counts: Map<int, int> = new Map();
    chosen: Set<int> = new Set();
    doc: FormFile | null = null;
    docs: FormFile[] = [];
    foreign = new Foreign();
    absent: Foreign | null = null;
    subclass = new Subclass();
    type = Line;
    onSave = () => "kept";
    readonly owner = "kept";
    private secret = "kept";
    private slow = new Line();
    async getLater(): Promise<Line> { return this.slow; }
    async setDelayed(value: int) { await null; this.count = value; }
    getCell(index: int): Line { return new Line(); }
  }
`,
  { Foreign, ArrayList },
);

function requestOf(query) {
  const parameters = new Map();
  for (const [name, value] of new URLSearchParams(query))
    parameters.set(name, [...(parameters.get(name) ?? []), value]);
  const attributes = new Map();
  return {
    getParameterNames: () => [...parameters.keys()],
    getParameterValues: (name) => parameters.get(name) ?? null,
    getAttribute: (name) => attributes.get(name) ?? null,
    setAttribute: (name, value) => attributes.set(name, value),
  };
}

const { limits } = DEFAULT_SETTINGS;
const lazyForm = () => new BeanForm(new LazyDynaBean());
const fileNamed = (name) => new FormFile({ name, contentType: "text/plain", size: 0, content: Buffer.alloc(0) });

function bind(query, { form = new Order(), ...options } = {}) {
  const request = requestOf(query);
  return { form, request, errors: populate(form, request, { limits, ...options }) };
}

function refusalOf(query, options) {
  try {
    bind(query, options);
  } catch (error) {
    return `${error.status} ${error.message}`;
  }
}

describe("populate", () => {
  it("binds literal unions, enums, sets and classes with fromText", () => {
    const { form, errors } = bind("status=sent&size=l&level=1&chosen=2&chosen=3&code=de");
    expect(errors).toBe(null);
    expect(form).toMatchObject({ status: "sent", size: "l", level: 1, chosen: new Set([2, 3]), code: { text: "de" } });
  });

  it("grows typed lists and creates what is null", () => {
    const { form } = bind("lines[1].parts[0].qty=3&tags[2]=c&next.next.name=deep&byName(a).qty=2&counts(4)=5");
    expect(form.lines).toEqual([new Line(), { ...new Line(), parts: [{ ...new Line(), qty: 3 }] }]);
    expect(form.tags).toEqual(["old", "", "c"]);
    expect([form.next.next.name, form.byName.a.qty, form.counts.get(4)]).toEqual(["deep", 2, 5]);
  });

  it("lets a list that grows itself do so", () => {
    expect(bind("own[1].sku=ink").form.own[1].sku).toBe("ink");
  });

  it("treats an object literal as a bean with the keys that it has", () => {
    expect(bind("address.city=Rome&address.zip=1&address.admin=1&address=x").form.address).toEqual({
      city: "Rome",
      zip: 1,
    });
  });

  it("waits for async getters and setters", async () => {
    const { form, errors } = bind("later.qty=x&delayed=3&later.sku=pen");
    expect((await errors).properties()).toEqual(["later.qty"]);
    expect([form.count, (await form.getLater()).sku]).toEqual([3, "pen"]);
  });

  it("binds the plain fields of a form class without declarations, and none of its methods", () => {
    class Plain extends ActionForm {
      count = 0;
      setOther() {
        throw new Error("called");
      }
    }
    expect(bind("count=2&other=1&servlet=x", { form: new Plain() }).form).toEqual({ count: 2 });
  });

  it("binds into a plain bean through its wrapper", () => {
    const order = new Order();
    bind("count=2&rates[0]=3&lines[0].qty=4&secret=x&dynaBean=x", { form: new BeanForm(order) });
    expect([order.count, order.rates, order.lines[0].qty, order.secret]).toEqual([2, [3], 4, "kept"]);
  });

  it("binds files", () => {
    const [a, b] = [fileNamed("a"), fileNamed("b")];
    const files = new Map([
      ["doc", [a, b]],
      ["docs[1]", [b]],
      ["name", [a]],
      ["count", [a]],
    ]);
    const { form } = bind("doc=text", { files });
    expect(form.doc).toBe(a);
    expect([form.docs.map(String), form.name, form.count]).toEqual([["null", "b"], "a", 7]);
  });

  it("clears marked fields that the request lacks", () => {
    const marks = ["ticked", "tags", "name", "owner", "lines", "unknown"]
      .map((name) => `kingpost.clear=${name}`)
      .join("&");
    expect(bind(`${marks}&name=Ann`).form).toMatchObject({ ticked: false, tags: [], name: "Ann", owner: "kept" });
    expect(bind("kingpost.clear=ticked&ticked=on").form.ticked).toBe(true);
  });
});

describe("text that does not convert", () => {
  it("is an error on its field, leaves the property alone, and is kept as typed", () => {
    const { form, request, errors } = bind("count=1x&lines[0].qty=+two&status=lost&code=abc&name=Ann");
    expect(errors.properties()).toEqual(["count", "lines[0].qty", "status", "code"]);
    expect(errors.get("count")[0].toString()).toBe("errors.conversion[count, 1x, a whole number]");
    expect(form).toMatchObject({ count: 7, status: "draft", name: "Ann" });
    expect(["count", "lines[0].qty", "name"].map((field) => typedTexts(request).get(field))).toEqual([
      "1x",
      " two",
      undefined,
    ]);
  });

  it("becomes zero when conversion errors are off", () => {
    expect(bind("count=1x", { conversionErrors: false })).toMatchObject({ errors: null, form: { count: 0 } });
  });
});

describe("what a parameter cannot reach", () => {
  it.each([
    "owner",
    "secret",
    "slow.sku",
    "servlet",
    "validate",
    "onSave",
    "onSave.name",
    "type",
    "type.prototype.sku",
    "constructor.prototype.name",
    "__proto__.name",
    "address.__proto__.name",
    "byName(__proto__).sku",
    "byName.__proto__",
    "foreign",
    "foreign.url",
    "absent.url",
    "subclass.url",
    "subclass.extra",
    "doc.fileName",
    "lines",
    "tags.length",
    "name.length",
    "rows",
    "row",
    "row.text",
    "inline",
    "counts(x)",
    "next",
  ])("%s", (name) => {
    const { form, errors } = bind(`${name}=0`);
    expect(errors).toBe(null);
    expect(JSON.stringify(form)).toBe(JSON.stringify(new Order()));
    expect([form.onSave(), form.type, form.getServlet(), form.counts.size]).toEqual(["kept", Line, null, 0]);
    expect([{}.name, Line.prototype.sku, Order.prototype.name]).toEqual([undefined, undefined, undefined]);
  });

  it("answers any names by binding or with a 400", () => {
    const words = [...Object.keys(new Order()), "qty", "parts", "__proto__", "constructor", "length", "cell"];
    const step = fc.tuple(fc.constantFrom(...words), fc.constantFrom("", "", "[0]", "[2]", "(k)", "[1][1]", "["));
    const name = fc
      .array(step, { minLength: 1, maxLength: 3 })
      .map((steps) => steps.map((step) => step.join("")).join("."));
    fc.assert(
      fc.property(fc.array(name, { maxLength: 4 }), fc.boolean(), (names, lazy) => {
        try {
          bind(names.map((name) => `${name}=1`).join("&"), { form: lazy ? lazyForm() : new Order() });
        } catch (error) {
          expect(error).toBeInstanceOf(HttpError);
        }
        expect([Object.keys(Object.prototype), Object.keys(Array.prototype)]).toEqual([[], []]);
      }),
      { seed: 1310, numRuns: 5000 },
    );
  });
});

describe("limits", () => {
  it.each([
    ["lines[10001].qty=1", '"index", which is 10000'],
    [`${"next.".repeat(16)}name=x`, '"depth", which is 16'],
    ["lines[9999].parts[9999].parts[9999].qty=1", '"growth", which is 20000'],
    ["cell[9999].parts[9999].parts[9999].qty=1", '"growth"'],
    ["fixed[1].qty=1", "outside a list of 1 that cannot grow"],
    ["raw[0]=1", "cannot grow"],
    ["rows[0].text=1", "cannot grow"],
    ["name[0]=1", "Only a list takes an index"],
    ["tags[x]=1", "not a property path"],
  ])("refuses %s", (query, reason) => {
    expect(refusalOf(query)).toMatch(/^400 /);
    expect(refusalOf(query)).toContain(reason);
  });

  it("leaves alone the parameters that are not for the form", () => {
    expect(bind("ids[]=1&other[99999999]=1&=1&.x=1").errors).toBe(null);
  });

  it("counts the growth of a lazy form", () => {
    expect(refusalOf("a[9999]=1&b[9999]=1&c[9999]=1", { form: lazyForm() })).toContain('"growth"');
  });

  it("counts each row once", () => {
    const rows = Array.from({ length: 5000 }, (_, index) => `rows[${index}].a=1&rows[${index}].b=${index}`);
    expect(readPath(bind(rows.join("&"), { form: lazyForm() }).form, "rows[4999].b")).toBe("4999");
  });

  it("checks indexes before reset can see them", () => {
    expect(() => checkLimits(new Order(), requestOf("fixed[5000000].qty=1"), { limits })).toThrow('"index"');
  });
});
