import fc from "fast-check";
import { ArrayList, Arrays, Awaiting, asList, asMap, Collection, HashMap, List, TreeMap } from "kingpost/java";
import { expect, test } from "vitest";
import { serveFiles } from "../../../test/support/server.js";

test("lists and their views are arrays to plain TypeScript", () => {
  const list = new ArrayList([3, 1, 2, 0]);
  for (const view of [list, list.subList(0, 4), Arrays.asList([3, 1, 2, 0])]) {
    expect([Array.isArray(view), view instanceof List, view instanceof Collection]).toEqual([true, true, true]);
    expect([view.length, view[1], view.at(-1), Object.keys(view)]).toEqual([4, 1, 0, ["0", "1", "2", "3"]]);
    expect(view.map((n) => n * 2)).toStrictEqual([6, 2, 4, 0]);
    expect(JSON.stringify(view)).toBe("[3,1,2,0]");
  }
});

test("a list inserts and removes as splice does", () => {
  const step = fc.tuple(fc.nat(8), fc.nat(4), fc.array(fc.integer(), { maxLength: 5 }));
  const property = fc.property(fc.array(step), (steps) => {
    const [list, model] = [new ArrayList(), []];
    for (const [wanted, count, added] of steps) {
      const from = Math.min(wanted, model.length);
      list.subList(from, Math.min(from + count, model.length)).clear();
      list.addAll(from, added);
      model.splice(from, count, ...added);
    }
    expect([...list]).toEqual(model);
  });
  fc.assert(property, { seed: 1 });
});

test("a cast to List or Map writes through to JavaScript's own", () => {
  const [array, map] = [["a"], new Map([["k", 1]])];
  asList(array).add(0, "b");
  asMap(map).merge("k", 2, (left, right) => left + right);
  asMap(map).put("gone", 0);
  asMap(map).values().remove(0);
  expect([array, [...map]]).toEqual([["b", "a"], [["k", 3]]]);
});

test("a clone of a subclass has its class and fields, and entries of its own", () => {
  class Counts extends HashMap {
    unit = "pieces";
  }
  const counts = new Counts([["pen", 1]]);
  const copy = counts.clone();
  copy.put("ink", 2);
  expect([copy instanceof Counts, copy.unit, copy.size(), counts.size()]).toEqual([true, "pieces", 2, 1]);
});

test("callbacks that wait run in turn, and the sort is stable", async () => {
  const words = new ArrayList(["ccc", "b", "dd", "a", "ee"]);
  await Awaiting.removeIf(words, async (word) => word === "dd");
  await Awaiting.sort(words, async (left, right) => left.length - right.length);
  expect(String(words)).toBe("[b, a, ee, ccc]");
  const lengths = new TreeMap();
  await Awaiting.forEach(words, (word) => Awaiting.computeIfAbsent(lengths, word.length, async () => word));
  expect(String(lengths)).toBe("{1=b, 2=ee, 3=ccc}");
});

test("requests bind into collections, and pages read them", async () => {
  const served = await serveFiles({
    "webapp/WEB-INF/struts-config.xml": `<struts-config>
      <form-beans><form-bean name="order" type="demo.OrderForm"/></form-beans>
      <action-mappings><action path="/order" name="order" scope="request" validate="false" forward="/order.jsp"/></action-mappings>
    </struts-config>`,
    "src/demo/OrderForm.ts": `
      import { ActionForm, type int } from "kingpost";
      import { ArrayList, JavaMap, JavaSet, LazyList, List, TreeMap } from "kingpost/java";
      export class Line { name = ""; }
      export class OrderForm extends ActionForm {
        lines: List<Line> = null;
        lazy: List<any> = new LazyList(new ArrayList(), () => new Line());
        stock: JavaMap<string, int> = new TreeMap();
        tags: JavaSet<string> = null;
      }`,
    "webapp/order.jsp": `<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>\${order.lines[1].name}
      \${order.lazy[2].name} \${order.stock.pen + 1} \${order.tags} \${empty order.stock}
      <c:forEach items="\${order.stock}" var="entry">\${entry.key}:\${entry.value};</c:forEach>`,
  });
  const form = "lines[1].name=a&lazy[2].name=b&stock(pen)=2&stock(ink)=5&tags=y&tags=x&tags=y";
  const { text } = await served.client().post("/order.do", form);
  expect(text.replace(/\s+/g, " ")).toBe("a b 3 [x, y] false ink:5;pen:2;");
});
