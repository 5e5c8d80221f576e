import { expect, it } from "vitest";
import { actionFile, classFile, strutsConfig } from "./support/actions.js";
import { serveFiles } from "./support/server.js";

const FILES = {
  ...classFile("Form", 'extends kp.ValidatorForm { name = ""; card = ""; }'),
  ...actionFile("Save", 'await new Promise((r) => setTimeout(r, 2)); say("saved " + form.name);'),
  ...classFile("Dispatch", "extends kp.DispatchAction {}"),
  ...strutsConfig(
    `<action path="/save" type="demo.Save" name="f" input="/again.jsp"/>
     <action path="/pay" type="demo.Save" name="f" input="/again.jsp"><set-property key="page" value="2"/></action>
     <action path="/dispatch" type="demo.Dispatch" parameter="do"/>`,
    `<form-beans><form-bean name="f" type="demo.Form"/></form-beans>
     <plug-in className="org.apache.struts.validator.ValidatorPlugIn">
       <set-property property="pathnames" value="/WEB-INF/validation.xml"/></plug-in>`,
  ),
  "webapp/WEB-INF/validation.xml": `<form-validation><formset><form name="f">
    <field property="name" depends="required"/><field property="card" depends="required" page="2"/>
  </form></formset></form-validation>`,
  "webapp/again.jsp": "again",
};

const visitor = async () => (await serveFiles(FILES)).client();

it.each([
  ["CVE-2006-1547", "multipartRequestHandler.servlet.servletContext.attribute(planted)"],
  ["CVE-2014-0114", "class.classLoader.planted"],
  ["CVE-2014-0114", "constructor.prototype.planted"],
  ["CVE-2016-1181", "servlet.servletContext.attribute(planted)"],
  ["CVE-2016-1182", "validatorResults.validatorResult(name).field.depends"],
  ["CVE-2016-1182", "resultValueMap(planted)"],
])("%s: the parameter %s changes nothing", async (_, parameter) => {
  const served = await serveFiles(FILES);
  const client = served.client();
  const part = (name, value) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`;
  const headers = { "content-type": "multipart/form-data; boundary=b" };
  await client.post("/save.do", "name=Ann");
  const reply = await client.send("/save.do", { method: "POST", headers, body: `${part(parameter, "x")}--b--\r\n` });
  expect(reply.text).toBe("saved Ann");
  expect([served.app.context.getAttribute("planted"), {}.planted]).toEqual([null, undefined]);
  expect((await client.post("/save.do", "name=")).text).toBe("again");
});

it("CVE-2006-1548: an error page does not echo a name as markup", async () => {
  const client = await visitor();
  for (const path of ["/dispatch.do?do=%3Cscript%3E", "/%3Cscript%3E.do"]) {
    expect(await client.get(path)).toMatchObject({ status: 404, text: expect.not.stringContaining("<script>") });
  }
});

it("CVE-2015-0899: the page parameter cannot turn rules off", async () => {
  const client = await visitor();
  expect((await client.post("/save.do", "page=-1")).text).toBe("again");
  expect((await client.post("/pay.do", "name=Ann&page=0")).text).toBe("again");
  expect((await client.post("/pay.do", "name=Ann&card=1")).text).toBe("saved Ann");
});

it("CVE-2016-1181: another request cannot change a session form between validation and action", async () => {
  const client = await visitor();
  await client.post("/save.do", "name=Ann");
  const names = Array.from({ length: 20 }, (_, index) => (index % 2 === 0 ? `name${index}` : ""));
  const replies = await Promise.all(names.map((name) => client.post("/save.do", { name })));
  expect(replies.map(({ text }) => text)).toEqual(names.map((name) => (name ? `saved ${name}` : "again")));
});
