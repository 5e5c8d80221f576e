import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { serveFiles } from "../../../test/support/server.js";
import { BigDecimal } from "../../values/big-decimal.js";
import { Dto, historyOf, restoreHistory } from "./dto.js";

class Line extends Dto {
  quantity = 1;
  order: Order | null = null;
}

class Order extends Dto {
  readonly id: number = 0;
  name = "";
  total: BigDecimal | null = null;
  due: Date | null = null;
  first: Line | null = null;
  lines: Line[] = [];
  tags: string[] = [];
  notes = new Map<string, string>();
  grid: number[][] = [];
}

function loadOrder() {
  return Order.loaded({
    id: 7,
    name: "Ann",
    total: new BigDecimal("12.50"),
    due: new Date(0),
    first: Line.loaded({ quantity: 1 }),
    lines: [Line.loaded({ quantity: 2 }), Line.loaded({ quantity: 3 })],
    tags: ["a", "b"],
    notes: new Map([["en", "Hi"]]),
    grid: [[1]],
  });
}

test("what is constructed is new, what is loaded is not, and neither is modified", () => {
  expect([new Order().isNew(), new Order().isModified()]).toEqual([true, false]);
  expect([loadOrder().isNew(), loadOrder().isModified()]).toEqual([false, false]);
  expect(Object.assign(new Order(), { name: "Bob" }).changedFields()).toEqual(["name"]);
});

describe.each<[string, string, (order: Order) => unknown]>([
  ["an assignment", "name", (order) => Object.assign(order, { name: "Bob" })],
  ["a date changed in place", "due", (order) => order.due?.setUTCFullYear(2000)],
  ["a nested DTO", "first", (order) => Object.assign(order.first, { quantity: 9 })],
  ["a DTO in a list", "lines", (order) => Object.assign(order.lines[1], { quantity: 9 })],
  ["an added element", "lines", (order) => order.lines.push(new Line())],
  ["a removed element", "lines", (order) => order.lines.splice(0, 1)],
  ["a new order of elements", "tags", (order) => order.tags.reverse()],
  ["a shortened list", "tags", (order) => Object.assign(order.tags, { length: 0 })],
  ["an entry of a map", "notes", (order) => order.notes.set("en", "Hello")],
  ["a list in a list", "grid", (order) => order.grid[0].push(2)],
  ["a new DTO in place of an equal loaded one", "first", (order) => Object.assign(order, { first: new Line() })],
])("%s", (_, field, change) => {
  test("is seen, also by a later copy", () => {
    const order = loadOrder();
    change(order);
    for (const each of [order, order.copy()])
      expect([each.isModified(), each.changedFields()]).toEqual([true, [field]]);
  });

  test("in a copy leaves the original alone", () => {
    const order = loadOrder();
    const copy = order.copy();
    change(copy);
    expect(copy.changedFields()).toEqual([field]);
    expect(order).toEqual(loadOrder());
  });
});

test("an equal value, or a change undone, is no change", () => {
  const order = loadOrder();
  Object.assign(order, { name: "Bob", total: new BigDecimal("12.5"), due: new Date(0), tags: ["a", "b"] });
  order.name = "Ann";
  order.first = order.first.copy();
  order.lines.push(order.lines.pop());
  expect([order.isModified(), order.changedFields()]).toEqual([false, []]);
});

test("nothing is remembered before the first change, and then only what changed", () => {
  const order = loadOrder();
  expect(order.lines.map(({ quantity }) => quantity + order.tags.join() + order.total)).toHaveLength(2);
  expect(order.lines).toBe(order.lines);
  order.name = "Ann";
  expect(historyOf(order).loaded.size).toBe(0);
  order.name = "Bob";
  order.name = "Cy";
  expect(historyOf(order).loaded).toEqual(new Map([["name", "Ann"]]));
});

test("children may refer to their parent", () => {
  const order = loadOrder();
  restoreHistory(Object.assign(order.first, { order }), { isNew: false, loaded: new Map() });
  order.name = "Bob";
  const copy = order.copy();
  expect(copy.first.order).toBe(copy);
  expect(copy.changedFields()).toEqual(["name"]);
});

test("the history is no property, and can be stored beside the fields", () => {
  const order = Object.assign(loadOrder(), { name: "Bob" });
  expect(Reflect.ownKeys(order)).toEqual(Object.keys(new Order()));
  const revived = restoreHistory(Object.assign(new Order(), { ...order }), historyOf(order));
  expect([revived.isNew(), revived.changedFields()]).toEqual([false, ["name"]]);
});

test("after any edits it is modified exactly if it differs from what was loaded", () => {
  const edits = [
    (order, n) => Object.assign(order, { name: n ? "Bob" : "Ann" }),
    (order, n) => order.tags.push(n ? "b" : "a"),
    (order) => order.tags.pop(),
    (order) => order.lines.reverse(),
    (order, n) => Object.assign(order.lines[0], { quantity: 2 + n }),
    (order) => Object.assign(order, { tags: [...order.tags] }),
  ];
  const script = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(1), fc.boolean()), { maxLength: 6 });
  const property = fc.property(script, (steps) => {
    let order = loadOrder();
    for (const [edit, n, copy] of steps) {
      edit(order, n);
      if (copy) order = order.copy();
    }
    expect(order.isModified()).toBe(JSON.stringify(order) !== JSON.stringify(loadOrder()));
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});

test("a request changes the data at any depth, but not a readonly field or the history", async () => {
  const { client } = await serveFiles({
    "webapp/WEB-INF/struts-config.xml": `<struts-config><form-beans><form-bean name="f" type="demo.Form"/></form-beans>
      <action-mappings><action path="/bind" name="f" scope="request" forward="/show.jsp"/></action-mappings></struts-config>`,
    "webapp/show.jsp": "${f.order.id} ${f.order.isNew()} ${f.order.changedFields()}",
    "src/demo/Form.ts": `import { ActionForm, type int } from "kingpost";
      import { Dto } from "kingpost/flow";
      class Line extends Dto { quantity: int = 1; }
      class Order extends Dto { readonly id: int = 0; lines: Line[] = []; }
      export class Form extends ActionForm { order = Order.loaded({ id: 7, lines: [Line.loaded({})] }); }`,
  });
  const bind = async (form) => (await client().post("/bind.do", form)).text;
  expect(await bind("order.id=8&order.new=true&order.isNew=true&order.modified=true&order.loaded.id=8")).toBe(
    "7 false []",
  );
  expect(await bind("order.lines[0].quantity=1")).toBe("7 false []");
  expect(await bind("order.lines[0].quantity=2")).toBe("7 false [lines]");
  expect(await bind("order.lines[1].quantity=1")).toBe("7 false [lines]");
});
