import { describe, expect, it } from "vitest";
import { actionFile, classFile, oneAction, strutsConfig, webXml } from "../../test/support/actions.js";
import { serveFiles } from "../../test/support/server.js";

const TAGS = '<%@ taglib uri="http://struts.apache.org/tags-html" prefix="html" %>';
const TOKEN = "org.apache.struts.taglib.html.TOKEN";
const FORM_BEANS = '<form-beans><form-bean name="f" type="demo.Form"/></form-beans>';
const BUNDLE = '<message-resources parameter="Messages"/>';
const COMMON = {
  ...classFile(
    "Form",
    `extends kp.ActionForm { name = ""; count: kp.int = 0;
      validate() {
        const errors = new kp.ActionErrors();
        if (this.name === "") errors.add("name", new kp.ActionMessage("missing", "name"));
        if (this.count === 0) errors.add("count", new kp.ActionMessage("missing", "count"));
        return errors;
      } }`,
  ),
  "src/Messages.properties": "missing=[no {0}]\nsaved=[saved]",
  "webapp/edit.jsp": `${TAGS}\${options}<html:errors/><html:messages id="m" message="true">\${m}</html:messages><html:form action="/save"></html:form>`,
};
const saveMapping = (inside) =>
  `<action path="/save" type="demo.Save" name="f" scope="request" input="/edit.jsp">${inside}</action>`;
const tokenIn = ({ text }) => /TOKEN" value="(\w+)"/.exec(text)[1];

describe("submitOnce", () => {
  async function visitor() {
    const files = {
      ...COMMON,
      ...actionFile("Save", 'await new Promise((r) => setTimeout(r, 2)); say("saved");'),
      ...strutsConfig(saveMapping('<set-property key="submitOnce" value="true"/>'), FORM_BEANS + BUNDLE),
    };
    const client = (await serveFiles(files)).client();
    return {
      openTab: async () => tokenIn(await client.get("/edit.jsp")),
      submit: (token, name = "Ann") => client.post("/save.do", { name, count: "1", [TOKEN]: token }),
    };
  }

  it("accepts each shown form once, and two tabs do not spoil each other", async () => {
    const { openTab, submit } = await visitor();
    const [first, second] = [await openTab(), await openTab()];
    const texts = [await submit(first), await submit(second), await submit(first), await submit("")].map(
      ({ text }) => text,
    );
    const refused = expect.stringContaining("already been sent");
    expect(texts).toEqual(["saved", "saved", refused, refused]);
  });

  it("accepts one of fifty simultaneous submits", async () => {
    const { openTab, submit } = await visitor();
    const token = await openTab();
    const replies = await Promise.all(Array.from({ length: 50 }, () => submit(token)));
    expect(replies.filter(({ text }) => text === "saved")).toHaveLength(1);
  });

  it("keeps the token of a form that comes back with errors", async () => {
    const { openTab, submit } = await visitor();
    const token = await openTab();
    expect(tokenIn(await submit(token, ""))).toBe(token);
    expect((await submit(token)).text).toBe("saved");
  });
});

it("runs the prepare method whenever the visitor is sent back to the input", async () => {
  const load =
    'protected async load(mapping, form, request) { request.setAttribute("options", "options of " + form.name); }';
  const files = {
    ...COMMON,
    ...actionFile(
      "Save",
      'return form.name === "taken" ? mapping.getInputForward() : new kp.ActionForward("/done.jsp");',
      load,
    ),
    ...strutsConfig(saveMapping('<set-property key="prepare" value="load"/>'), FORM_BEANS + BUNDLE),
    "webapp/done.jsp": "done${options}",
  };
  const client = (await serveFiles(files)).client();
  expect((await client.post("/save.do", "name=Ann")).text).toContain("options of Ann[no count]");
  expect((await client.post("/save.do", "name=taken&count=1")).text).toContain("options of taken");
  expect((await client.post("/save.do", "name=Ann&count=1")).text).toBe("done");
});

it.each([true, false])("keeps messages over a redirect if keepMessages is %s", async (keeps) => {
  const forward = `<forward name="ok" path="/edit.do" redirect="true"><set-property key="keepMessages" value="${keeps}"/></forward>`;
  const save = `const m = new kp.ActionMessages(); m.add("x", new kp.ActionMessage("saved"));
    this.saveMessages(request, m); return mapping.findForward("ok");`;
  const mappings = `${saveMapping(forward)}<action path="/edit" forward="/edit.jsp"/>`;
  const client = (
    await serveFiles({ ...COMMON, ...actionFile("Save", save), ...strutsConfig(mappings, FORM_BEANS + BUNDLE) })
  ).client();
  await client.post("/save.do", "name=Ann&count=1");
  const shown = [await client.get("/edit.do"), await client.get("/edit.do")].map(({ text }) =>
    text.includes("[saved]"),
  );
  expect(shown).toEqual([keeps, false]);
});

it("shows a field's conversion error in place of what validate says of it, or converts as Struts does", async () => {
  const files = { ...COMMON, ...actionFile("Save", ""), ...strutsConfig(saveMapping(""), FORM_BEANS + BUNDLE) };
  const errorsWith = async (options) =>
    (await (await serveFiles(files, options)).client().post("/save.do", "count=1x")).text;
  expect(await errorsWith({})).toMatch(/^count must be [^[]*\[no name\]<form/);
  expect(await errorsWith({ conversionErrors: false })).toMatch(/^\[no name\]\[no count\]<form/);
});

it("explains a mistyped forward, and lets an action answer nothing on purpose", async () => {
  const files = {
    ...actionFile("Go", 'return request.getParameter("to") && mapping.findForward(request.getParameter("to"));'),
    ...strutsConfig('<action path="/go" type="demo.Go"><forward name="success" path="/x"/></action>'),
    ...webXml("<error-page><error-code>500</error-code><location>/error.jsp</location></error-page>"),
    "webapp/error.jsp": "${requestScope['javax.servlet.error.exception'].message}",
  };
  const client = (await serveFiles(files)).client();
  expect((await client.get("/go.do?to=sucess")).text).toContain("Its forwards are: success.");
  expect(await client.get("/go.do")).toMatchObject({ status: 200, text: "" });
});

it.each([
  [false, "1"],
  [true, "2"],
])("with shareActions %s, an action's field counts %s at the second request", async (shareActions, count) => {
  const client = (
    await serveFiles(oneAction("this.count = (this.count ?? 0) + 1; say(this.count);"), { shareActions })
  ).client();
  await client.get("/go.do");
  expect((await client.get("/go.do")).text).toBe(count);
});

it("runs a Struts 1.0 application: perform, and the bundle as a parameter of the servlet", async () => {
  const perform =
    'perform(mapping, form, request, response) { response.getWriter().print(this.getResources(request).getMessage("saved")); }';
  const files = {
    ...COMMON,
    ...oneAction(""),
    ...classFile("Go", `extends kp.Action { ${perform} }`),
    ...webXml("", "<init-param><param-name>application</param-name><param-value>Messages</param-value></init-param>"),
  };
  expect((await (await serveFiles(files)).client().get("/go.do")).text).toBe("[saved]");
});

it("leads a forward to an action by its actionId", async () => {
  const mappings = '<action path="/a" forward="target?x=1"/><action path="/b" actionId="target" type="demo.Go"/>';
  const served = await serveFiles({
    ...actionFile("Go", 'say(request.getParameter("x"));'),
    ...strutsConfig(mappings),
  });
  expect((await served.client().get("/a.do")).text).toBe("1");
});

it("matches a native error as a RuntimeException, and a page's error as a ServletException", async () => {
  const exceptions = `<global-exceptions>
    <exception type="java.lang.RuntimeException" key="saved" path="/runtime.jsp"/>
    <exception type="java.lang.Exception" key="saved" path="/other.jsp"/></global-exceptions>`;
  const files = {
    ...actionFile("Go", 'return request.getParameter("page").length && new kp.ActionForward("/broken.jsp");'),
    ...strutsConfig('<action path="/go" type="demo.Go"/>', exceptions),
    "webapp/runtime.jsp": "runtime",
    "webapp/other.jsp": "other",
    "webapp/broken.jsp": '<% throw new Error("x"); %>',
  };
  const client = (await serveFiles(files)).client();
  expect([(await client.get("/go.do")).text, (await client.get("/go.do?page=1")).text]).toEqual(["runtime", "other"]);
});
