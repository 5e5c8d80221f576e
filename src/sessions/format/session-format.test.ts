import { readFileSync } from "node:fs";
import fc from "fast-check";
import { asFunction, TreeSet } from "kingpost/java";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { makeSamples, SAMPLES, startSampleApplication } from "../fixtures/samples.js";

let writer: Awaited<ReturnType<typeof startSampleApplication>>;
let reader: typeof writer;

beforeAll(async () => {
  [writer, reader] = await Promise.all([startSampleApplication(), startSampleApplication()]);
});
afterAll(() => Promise.all([writer.app.close(), reader.app.close()]));

const write = (attributes) => writer.format.write(new Map(Object.entries(attributes)));

async function carry(attributes, edit = (text) => text) {
  const written = await write(attributes);
  const read = await reader.format.read(edit(written.text));
  const failures = [...written.failures, ...read.failures].map(({ message }) => message);
  return { values: Object.fromEntries(read.attributes), failures };
}

describe.each([
  ["this release", async () => (await writer.format.write(await makeSamples(writer))).text],
  // This file is a promise to users. Never write it again.
  ["format version 1", () => readFileSync(new URL("../fixtures/version-1.json", import.meta.url), "utf8")],
])("a session stored by %s", (_release, textOf) => {
  it("comes back as what it was", async () => {
    const { attributes, failures } = await reader.format.read(await textOf());
    expect(failures).toEqual([]);
    expect(attributes.size).toBeGreaterThanOrEqual(25);
    for (const [name, value] of attributes) {
      const { make, see = (same) => same } = SAMPLES[name];
      expect.soft(see(value, reader), name).toEqual(see(await make(writer), writer));
    }
  });
});

describe("the session format", () => {
  it("gives the same text for a session that was only read", async () => {
    const samples = await makeSamples(writer);
    // A view comes back as a collection of its own, and is stored as that from then on.
    samples.delete("views");
    const { text, failures } = await writer.format.write(samples);
    expect(failures).toEqual([]);
    expect((await reader.format.write((await reader.format.read(text)).attributes)).text).toBe(text);
  });

  it("keeps any data", async () => {
    const options = { withBigInt: true, withDate: true, withMap: true, withSet: true, withNullPrototype: true };
    const survives = async (value) => {
      expect((await carry({ value })).values).toEqual({ value });
    };
    await fc.assert(fc.asyncProperty(fc.anything(options), survives), { seed: 6, numRuns: 300 });
  });

  it("keeps an object that two attributes share as one, and a chain of any length", async () => {
    let chain = null;
    for (let length = 0; length < 30_000; length++) chain = { next: chain };
    const { values } = await carry({ chain, rest: chain.next });
    expect(values.chain.next === values.rest).toBe(true);
  });

  it("names the fields of a class once", async () => {
    const { text } = await write({ items: [new writer.LineItem("a"), new writer.LineItem("b")] });
    expect(text).toBe(
      '[1,[["items",[0]]],[["Array",null,0],["Object","demo.line-item$LineItem",0,"code"]],[[0,[1],[2]],[1,"a"],[1,"b"]]]',
    );
  });

  it.each([
    [() => ({ lines: [1, { total() {} }] }), "bad.lines[1].total is a function"],
    [() => new Map([["key", Symbol()]]), 'bad["key"] is a symbol'],
    [() => [Promise.resolve()], "bad[0] is an instance of Promise"],
    [() => ({ out: process.stdout }), "bad.out is an instance of"],
    [() => new writer.Vault(), "bad is an instance of demo.Model$Vault, whose member #secret is out of reach"],
    [() => writer.hidden(), "bad is of the class demo.Model$Hidden, which no file under src/ exports"],
    [() => new TreeSet(() => 0), "bad.(java.TreeSet) is a function"],
  ])("says what cannot be stored, and stores the rest: %#", async (make, message) => {
    const shared = ["kept"];
    const bad = make();
    const { values, failures } = await carry({ before: 1, bad, alsoBad: [shared, bad], after: shared });
    expect(failures[0]).toContain(`The session attribute "bad" cannot be stored: ${message}`);
    expect(values).toEqual({ before: 1, after: ["kept"] });
  });

  it("keeps the order of a set whose comparator is an object", async () => {
    const sorted = new TreeSet(asFunction(new writer.ByLength(-1), "compare"));
    for (const word of ["a", "ccc"]) sorted.add(word);
    const { values } = await carry({ sorted });
    values.sorted.add("bb");
    expect([...values.sorted]).toEqual(["ccc", "bb", "a"]);
  });

  it("leaves out transient fields", async () => {
    const form = Object.assign(new writer.OrderForm(), { cache: () => {} });
    const { values } = await carry({ form, basket: new writer.Basket() });
    expect([values.form.cache, values.basket.weight]).toEqual(["initial", 0]);
  });

  it("gives a field that was added to a form its initial value", async () => {
    const { values } = await carry({ order: new writer.Order() }, (text) => text.replace('"lines"', '"rows"'));
    expect([[...values.order.lines], values.order.isModified()]).toEqual([[], false]);
  });

  it("says that the content of an earlier upload is gone", async () => {
    const { values } = await carry({ form: SAMPLES.form.make(writer) });
    await expect(values.form.file.getFileData()).rejects.toThrow("only during its own request");
  });

  it.each([
    ["demo.Gone", 'There is no class "demo.Gone"'],
    ["demo.Model$hidden", "There is no class"],
    ["java.io.FileOutputStream", "There is no class"],
    ["../../samples", "There is no class"],
    ["demo.Model$Order", "is no longer a kind of Object"],
    ["demo.Model$Vault", "now has the member #secret"],
  ])("drops only the attributes that need the class %s", async (name, message) => {
    const shared = { kept: true };
    const ann = Object.assign(new writer.Customer(), { friends: shared });
    const rename = (text) => text.replace("demo.Model$Customer", () => name);
    const { values, failures } = await carry({ ann, all: [ann], shared }, rename);
    expect(values).toEqual({ shared });
    expect(failures).toEqual([expect.stringContaining(message), expect.stringContaining('"all" cannot be restored')]);
  });

  it.each([
    ["[2,{}]", "version 2"],
    ['[1,[["card","1234', "The stored session is damaged."],
    ["[1,[1],[],[]]", "The stored session is damaged."],
  ])("refuses %s", async (text, message) => {
    await expect(reader.format.read(text)).rejects.toThrow(message);
  });
});
