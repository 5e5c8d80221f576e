import { readFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, it, onTestFinished } from "vitest";
import { writeFolder } from "../../test/support/server.js";
import { flowsOf } from "../flow/index.js";
import { startApp } from "../testing/index.js";
import { generate } from "./generate.js";
import { init } from "./init.js";

const CONFIG = "webapp/WEB-INF/struts-config.xml";

it("writes a starter to which an action, a form and a flow can be added", async () => {
  const folder = writeFolder({});
  init(folder);
  expect(await generate("action", "show-order", folder)).toEqual([
    "src/starter/ShowOrderAction.ts",
    "webapp/WEB-INF/pages/showOrder.jsp",
    CONFIG,
  ]);
  await generate("form", "shop.OrderForm", folder);
  await generate("flow", "placeOrder", folder);
  await generate("flow", "cancelOrder", folder);

  const app = await startApp(folder);
  onTestFinished(app.close);
  expect((await app.visitor().get("/showOrder.do")).status).toBe(200);
  expect(readFileSync(join(folder, CONFIG), "utf8")).toContain(
    '    <form-bean name="orderForm" type="shop.OrderForm"/>\n  </form-beans>',
  );
  await expect(flowsOf(app.context).run("cancelOrder")).resolves.toEqual(new Map());
  expect(() => init(folder)).toThrow("is not empty");
});

describe("generate", () => {
  const before =
    "<struts-config>\r\n\t<!-- 表 <form-beans></form-beans> -->\r\n\t<action-mappings/>\r\n</struts-config>";
  const added = '\t<form-beans>\r\n\t\t<form-bean name="aForm" type="app.AForm"/>\r\n\t</form-beans>\r\n';

  it.each(["Shift_JIS", "UTF-16", "UTF-8"])("changes no other byte of a file in %s", async (charset) => {
    const encoded = (xml) => iconv.encode(`<?xml version="1.0" encoding="${charset}"?>\r\n${xml}`, charset);
    const folder = writeFolder({ [CONFIG]: encoded(before) });
    await generate("form", "A", folder);
    expect(readFileSync(join(folder, CONFIG))).toEqual(encoded(before.replace("\t<action-mappings", `${added}$&`)));
  });

  it.each([
    ["action", "Old", 'There is a mapping "/old" already.'],
    ["form", "Taken", "src/app/TakenForm.ts exists already."],
    ["form", "../x", "is not a name"],
    ["from", "A", 'Did you mean "form"?'],
  ])("refuses %s %s and changes nothing", async (kind, name, message) => {
    const xml =
      '<struts-config><action-mappings><action path="/old" forward="/a.jsp"/></action-mappings></struts-config>';
    const folder = writeFolder({ [CONFIG]: xml, "src/app/TakenForm.ts": "" });
    await expect(generate(kind, name, folder)).rejects.toThrow(message);
    expect(readFileSync(join(folder, CONFIG), "utf8")).toBe(xml);
  });
});
