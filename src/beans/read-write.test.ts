import { describe, expect, it } from "vitest";
import { toText } from "../values/to-text.js";
import { NestedNullError, NoSuchPropertyError } from "./errors.js";
import { loadModule } from "./fixtures/load-module.js";
import { findMethod } from "./methods.js";
import { readableNames } from "./property-table.js";
import { pathReader, propertyReader, readPath, readProperty } from "./read.js";
import { isWritable, writePath, writeProperty } from "./write.js";

const { Order, Line } = await loadModule(`
  import type { double, float, int } from "kingpost";
  export class Line { qty: int = 1; price: double = 2; }
  export class Order {
    title = "t";
    count = 1;
    readonly id = 7;
    private secret = "s";
    private code = "c";
    weight: float = 0.5;
    rates: double[] = [1];
    lines = [new Line()];
    grid: int[][] = [[1, 2]];
    parent: Order | null = null;
    notes = new Map([["a.b", "x"]]);
    onSave = () => 1;
    optional?: string;
    getCode(): string { return this.code.toUpperCase(); }
    setCode(code: string): void;
    setCode(code: int): void;
    setCode(code: string | int) { this.code = typeof code + code; }
    getURL() { return "u"; }
    isOpen(): boolean { return true; }
    protected getHidden() { return 1; }
    async getTotal(): Promise<double> { return 3; }
    async getFirst(): Promise<Line> { return this.lines[0]; }
    getRow(index: int) { return "row " + index; }
    getValue(key: string) { return "value " + key; }
    half(value: int): double { return value / 2; }
  }
`);

describe("reading", () => {
  it.each([
    ["title", "t"],
    ["code", "C"],
    ["URL", "u"],
    ["open", "true"],
    ["optional", "null"],
    ["weight", "0.5"],
    ["rates", "[1.0]"],
    ["rates[0]", "1.0"],
    ["lines[0].price", "2.0"],
    ["grid[0][1]", "2"],
    ["row[3]", "row 3"],
    ["value(k.l)", "value k.l"],
    ["notes(a.b)", "x"],
    ["notes.missing", "null"],
    ["lines.empty", "false"],
    ["total", "3.0"],
    ["first.price", "2.0"],
  ])("reads %s as %s", async (path, text) => {
    expect(toText(await readPath(new Order(), path))).toBe(text);
  });

  it.each([
    "secret",
    "hidden",
    "onSave",
    "half",
    "constructor",
    "__proto__",
    "class",
    "lines[0].constructor",
    "title.constructor",
  ])("does not reach %s", (path) => expect(() => readPath(new Order(), path)).toThrow(NoSuchPropertyError));

  it("reads only the own keys of an object literal", () => {
    expect(["a", "constructor", "__proto__"].map((key) => readProperty({ a: 1 }, key))).toEqual([1, null, null]);
  });

  it("names the nearest property", () => {
    expect(() => readProperty(new Order(), "titel")).toThrow(
      'Order has no readable property "titel". Did you mean "title"?',
    );
  });

  it("names the null in a path, and an index that is out of range", () => {
    expect(() => readPath(new Order(), "parent.title")).toThrow(NestedNullError);
    expect(() => readPath(new Order(), "parent.lines[0]")).toThrow('"parent" is null');
    expect(() => readPath(new Order(), "lines[1].qty")).toThrow("outside a list of 1");
  });

  it("serves beans of different classes with one reader, and stays synchronous", () => {
    const beans = [new Line(), { qty: 2 }, new Map([["qty", 3]]), new Line()];
    expect(beans.map(propertyReader("qty"))).toEqual([1, 2, 3, 1]);
    expect(beans.map(pathReader("qty"))).toEqual([1, 2, 3, 1]);
  });

  it("reads the getters of a class without declarations", () => {
    class Request {
      getSession(create) {
        return { create };
      }
    }
    expect(readPath(new Request(), "session.create")).toBe(null);
    expect(readProperty(new Date(5), "time")).toBe(5);
    expect(readProperty(new Error("lost"), "message")).toBe("lost");
  });

  it("lists what can be read", () => {
    expect(readableNames(new Line())).toEqual(["qty", "price"]);
  });
});

describe("writing", () => {
  it("converts to the declared type, or to that of the present value", () => {
    const order = new Order();
    writeProperty(order, "count", "2.5");
    writePath(order, "lines[0].qty", "4");
    writePath(order, "grid[0][0]", "9");
    writePath(order, "notes(k)", "v");
    expect([order.count, order.lines[0].qty, order.grid, order.notes.get("k")]).toEqual([2.5, 4, [[9, 2]], "v"]);
  });

  it("gives a plain number to a field that holds one", () => {
    const order = new Order();
    writeProperty(order, "count", readProperty(order, "weight"));
    expect(order.count).toBe(0.5);
  });

  it("takes the overloaded setter that matches the getter", () => {
    const order = new Order();
    writeProperty(order, "code", "5");
    expect(order.getCode()).toBe("STRING5");
  });

  it.each(["id", "secret", "URL", "__proto__", "constructor"])("refuses %s", (name) => {
    expect(isWritable(new Order(), name)).toBe(false);
    expect(() => writeProperty(new Order(), name, "1")).toThrow(`Order has no writable property "${name}"`);
  });
});

describe("findMethod", () => {
  it("converts the arguments and boxes the result", () => {
    expect(toText(findMethod(new Order(), "half")("4"))).toBe("2.0");
  });

  it.each(["getHidden", "constructor", "__defineGetter__", "title"])("does not find %s", (name) => {
    expect(findMethod(new Order(), name)).toBe(null);
  });
});
