import { describe, expect, it } from "vitest";
import { serveFiles } from "../../test/support/server.js";

async function serveOrder(files = {}) {
  const served = await serveFiles({
    "src/demo/OrderForm.ts": `import { ActionForm, type int } from "kingpost";
      export class Line { qty: int = 1; }
      export class OrderForm extends ActionForm { gift = false; due: Date | null = null; age: int | null = 1; lines: Line[] = []; }`,
    "src/demo/Messages.properties": "",
    "webapp/done.jsp": "saved ${order.gift} [${order.age}]",
    "webapp/edit.jsp": `<%@ taglib prefix="html" uri="http://struts.apache.org/tags-html" %>
      <%@ taglib prefix="logic" uri="http://struts.apache.org/tags-logic" %>
      <html:errors/>
      <html:form action="/save" clearUnticked="true">
        <html:checkbox property="gift"/><html:text property="due"/>
        <logic:iterate id="lines" name="order" property="lines"><html:text name="lines" property="qty" indexed="true"/></logic:iterate>
      </html:form>`,
    "webapp/WEB-INF/struts-config.xml": `<struts-config>
      <form-beans><form-bean name="order" type="demo.OrderForm"/></form-beans>
      <action-mappings><action path="/save" name="order" input="/edit.jsp" forward="/done.jsp"/></action-mappings>
      <message-resources parameter="demo.Messages"/>
    </struts-config>`,
    ...files,
  });
  return served.client();
}

const fieldsOf = (html) =>
  Object.fromEntries(
    Array.from(html.matchAll(/type="(?:text|hidden)" name="(.*?)" value="(.*?)"/g), ([, ...field]) => field),
  );

describe("a form and its page", () => {
  it("shows text that did not convert as it was typed, for one request", async () => {
    const client = await serveOrder();
    const { text } = await client.post("/save.do", { "lines[1].qty": "<2>" });
    expect(text).toContain("lines[1].qty must be a whole number.");
    expect(fieldsOf(text)).toMatchObject({ "lines[0].qty": "1", "lines[1].qty": "&lt;2&gt;" });
    expect(fieldsOf((await client.get("/edit.jsp")).text)["lines[1].qty"]).toBe("1");
  });

  it("takes the message from the bundle if it is there", async () => {
    const client = await serveOrder({ "src/demo/Messages.properties": "errors.conversion={1} passt nicht." });
    expect((await client.post("/save.do", { age: "<b>" })).text).toContain("&lt;b&gt; passt nicht.");
  });

  it("clears an unticked box, and takes a date back as the page showed it", async () => {
    const client = await serveOrder();
    expect((await client.post("/save.do", "gift=on&due=2030-12-31")).text).toBe("saved true [1]");
    const shown = fieldsOf((await client.get("/edit.jsp")).text);
    expect((await client.post("/save.do", shown)).text).toBe("saved false [1]");
    expect(fieldsOf((await client.get("/edit.jsp")).text)).toEqual(shown);
  });

  it("honours the convertNull init-param", async () => {
    const client = await serveOrder({
      "webapp/WEB-INF/web.xml": `<web-app>
        <servlet><servlet-name>action</servlet-name><servlet-class>org.apache.struts.action.ActionServlet</servlet-class>
          <init-param><param-name>convertNull</param-name><param-value>true</param-value></init-param></servlet>
        <servlet-mapping><servlet-name>action</servlet-name><url-pattern>*.do</url-pattern></servlet-mapping>
      </web-app>`,
    });
    expect((await client.post("/save.do", "age=")).text).toBe("saved false []");
  });
});
