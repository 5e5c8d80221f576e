import { expect, test } from "vitest";
import { ArrayList } from "../../java/collections/array-list.js";
import { HashMap, HashSet } from "../../java/collections/hash-maps.js";
import { TreeMap } from "../../java/collections/tree-map.js";
import { BigDecimal } from "../../values/big-decimal.js";
import { toText } from "../../values/to-text.js";
import { Copier } from "./copier.js";

class Counter {
  count = 1;
  toString() {
    return `count ${this.count}`;
  }
}

const filled = (container, fill) => (counter) => {
  fill(container, counter);
  return container;
};

test.each([
  ["a bean", (counter) => counter],
  ["an array", (counter) => [counter]],
  ["a record", (counter) => ({ counter })],
  ["a Map", (counter) => new Map([["a", counter]])],
  ["a Set", (counter) => new Set([counter])],
  ["an ArrayList", filled(new ArrayList(), (list, counter) => list.add(counter))],
  ["a HashMap", filled(new HashMap(), (map, counter) => map.put("a", counter))],
  ["a TreeMap", filled(new TreeMap(), (map, counter) => map.put("a", counter))],
  ["a HashSet", filled(new HashSet(), (set, counter) => set.add(counter))],
])("%s is copied with what it holds", (_, wrap) => {
  const counter = new Counter();
  const original = wrap(counter);
  const copy = new Copier().copy(original);
  counter.count = 2;
  expect(copy.constructor).toBe(original.constructor);
  expect(toText(copy)).toBe(toText(original).replace("count 2", "count 1"));
});

test("dates and bytes are copied, and what cannot change is shared", () => {
  const original = { date: new Date(5), bytes: Buffer.from("ab"), price: new BigDecimal("1.50") };
  const copy = new Copier().copy(original);
  original.date.setTime(6);
  original.bytes.fill(0);
  expect([copy.date.getTime(), copy.bytes.toString()]).toEqual([5, "ab"]);
  expect(copy.price).toBe(original.price);
});

test("an object with #private fields is copied by its own copy(), and else shared", () => {
  class Sealed {
    #secret = 1;
    reveal() {
      return this.#secret;
    }
  }
  class Copyable extends Sealed {
    copy() {
      return new Copyable();
    }
  }
  const [sealed, copyable] = [new Sealed(), new Copyable()];
  const copies = new Copier().copy([sealed, copyable]);
  expect(copies[0]).toBe(sealed);
  expect(copies[1]).not.toBe(copyable);
  expect(copies[1].reveal()).toBe(1);
});
