import { describe, expect, it } from "vitest";
import { serveFiles } from "../../test/support/server.js";
import { environmentOf } from "../app/environment.js";
import { DynaActionForm } from "./dyna-action-form.js";
import { prepareFormFactory } from "./form-factory.js";

const DYNA = "org.apache.struts.action.DynaActionForm";
const LAZY = "org.apache.struts.validator.LazyValidatorForm";
const ITEM = { "src/demo/Item.ts": 'import type { int } from "kingpost"; export class Item { qty: int = 1; }' };

/** Serves one form bean at /show.do, with a page to show it. */
async function serveForm(type, properties, page, files = {}) {
  const served = await serveFiles({
    ...ITEM,
    ...files,
    "webapp/show.jsp": page,
    "webapp/WEB-INF/struts-config.xml": `<struts-config>
      <form-beans><form-bean name="f" type="${type}">${properties}</form-bean></form-beans>
      <action-mappings><action path="/show" name="f" validate="false" forward="/show.jsp"/></action-mappings>
    </struts-config>`,
  });
  return served.client();
}

/** A factory for a form bean with these attributes, and what was reported on the way. */
async function factoryFor(type, properties) {
  const { app } = await serveFiles({
    ...ITEM,
    "webapp/WEB-INF/struts-config.xml": `<struts-config><form-beans><form-bean name="f" type="${type}">
      ${properties}
    </form-bean></form-beans></struts-config>`,
  });
  const config = app.context.getAttribute("org.apache.struts.action.MODULE").findFormBeanConfig("f");
  const reported = [];
  const report = ({ line, code, message }) => reported.push(`${line} ${code}: ${message}`);
  return { factory: await prepareFormFactory(config, { ...environmentOf(app.context), report }), reported };
}

describe("a dyna form", () => {
  it("prints its doubles as Java does, also through its map", async () => {
    const properties = `<form-property name="a" type="double"/>
      <form-property name="b" type="java.lang.Double[]" initial="1,2"/>`;
    const client = await serveForm(DYNA, properties, "${f.a} ${f.map.a} ${f.map.b[1]}");
    expect((await client.get("/show.do")).text).toBe("0.0 0.0 2.0");
    expect((await client.post("/show.do", "a=3&b[1]=4")).text).toBe("3.0 3.0 4.0");
  });

  it("starts a property of an interface as null, and makes one for a request", async () => {
    const properties = '<form-property name="m" type="java.util.Map"/><form-property name="l" type="java.util.List"/>';
    const client = await serveForm(DYNA, properties, "${f.m == null} ${f.m.k} ${f.l}");
    expect((await client.get("/show.do")).text).toBe("true  ");
    expect((await client.post("/show.do", "m.k=v&l=a&l=b")).text).toBe("false v [a, b]");
  });

  it("grows an array unless it has a size", async () => {
    const properties = '<form-property name="a" type="demo.Item[]"/><form-property name="b" type="int[]" size="1"/>';
    const client = await serveForm(DYNA, properties, "${f.a[0].qty} ${f.a[1].qty}");
    expect((await client.post("/show.do", "a[1].qty=5")).text).toBe("1 5");
    expect((await client.post("/show.do", "b[1]=5")).status).toBe(400);
  });

  it("finds its definition again when only its fields were stored", async () => {
    const { factory } = await factoryFor(DYNA, '<form-property name="copies" type="int" initial="2"/>');
    const restored = Object.assign(new DynaActionForm(), structuredClone({ ...(await factory.create()) }));
    expect(restored.get("copies")).toBe(2);
    expect(factory.accepts(restored)).toBe(true);
    restored.set("copies", "3");
    expect(restored.toString()).toBe("DynaActionForm[dynaClass=f,copies=3]");
    expect(factory.accepts(new DynaActionForm())).toBe(false);
  });

  it("names the nearest property", async () => {
    const { factory } = await factoryFor(DYNA, '<form-property name="copies" type="int"/>');
    const form = await factory.create();
    expect(() => form.get("copy")).toThrow('f has no property "copy".');
    expect(() => form.set("copie", 1)).toThrow('Did you mean "copies"?');
  });

  it("reports wrong types and initial values where they stand, and goes on as Struts does", async () => {
    const { factory, reported } = await factoryFor(
      DYNA,
      `<form-property name="a" type="String"/>
       <form-property name="b" type="demo.Itme[]"/>
       <form-property name="c" type="int" initial="one"/>`,
    );
    expect(reported).toEqual([
      '2 unknown-property-type: There is no type "String". Did you mean "java.lang.String"?',
      '3 missing-class: There is no class "demo.Itme". Did you mean "demo.Item"?',
      '4 bad-initial-value: The initial value of "c" is wrong: "one" is not a whole number.',
    ]);
    expect((await factory.create()).get("c")).toBe(0);
  });
});

describe("a lazy form", () => {
  it("grows a declared array with its own kind of element", async () => {
    const client = await serveForm(LAZY, '<form-property name="a" type="demo.Item[]"/>', "${f.a[0].qty} ${f.a[1].qty}");
    expect((await client.post("/show.do", "a[1].qty=05")).text).toBe("1 5");
  });

  it("makes lists and maps that translated code can use", async () => {
    const client = await serveForm(LAZY, "", '<%= session.getAttribute("f").get("a").size() %> ${f.m.k}');
    expect((await client.post("/show.do", "a[2]=x&m(k)=v")).text).toBe("3 v");
  });

  it("takes only its declared properties when it is restricted", async () => {
    const properties = '<set-property property="restricted" value="true"/><form-property name="a" type="int"/>';
    const client = await serveForm(LAZY, properties, "${f.map}");
    expect((await client.post("/show.do", "a=1&b=2")).text).toBe("{a=1}");
  });

  it("keeps the form's own members from a request", async () => {
    const client = await serveForm(LAZY, "", "${f.strutsConfigFormName} ${f.map.strutsConfigFormName}");
    expect((await client.post("/show.do", "strutsConfigFormName=x&dynaBean=y")).text).toBe("f x");
  });
});

describe("a form with a class", () => {
  it("fails only when it is needed, if the class is missing", async () => {
    const { factory, reported } = await factoryFor("demo.Lost", "");
    expect(reported).toEqual([expect.stringContaining("missing-class")]);
    expect(() => factory.create()).toThrow('"demo.Lost" did not load');
  });

  it("warns of form-property elements that have no effect", async () => {
    const { reported } = await factoryFor("demo.Item", '<form-property name="a" type="int"/>');
    expect(reported).toEqual([expect.stringContaining("unused-form-property")]);
  });

  it("binds the collections of kingpost/java by their interfaces", async () => {
    const form = `import { ActionForm, type int } from "kingpost";
      import type { JavaMap, JavaSet, List } from "kingpost/java";
      import type { Item } from "./Item.js";
      export class Form extends ActionForm {
        items: List<Item> | null = null;
        counts: JavaMap<string, int> | null = null;
        ids: JavaSet<int> | null = null;
        get sizes() { return [this.items?.size(), this.counts?.size(), this.ids?.size()]; }
      }`;
    const client = await serveForm("demo.Form", "", "${f.sizes} ${f.counts} ${f.ids}", { "src/demo/Form.ts": form });
    const reply = await client.post("/show.do", "items[1].qty=2&counts(a)=01&ids=3&ids=03");
    expect(reply.text).toBe("[2, 1, 1] {a=1} [3]");
  });
});
