import { describe, expect, it } from "vitest";
import { actionFile, classFile, oneAction, strutsConfig, webXml } from "../../test/support/actions.js";
import { serveFiles } from "../../test/support/server.js";
import { ActionRedirect } from "./action-redirect.js";

async function get(files, path) {
  return (await serveFiles(files)).client().get(path);
}

describe("an exception that nothing declares", () => {
  const errorPage = (condition, name) =>
    `<error-page>${condition}<location>/error.jsp?by=${name}</location></error-page>`;
  const byType = (name) => errorPage(`<exception-type>java.lang.${name}</exception-type>`, name);
  const failWith = (pages) =>
    get(
      {
        ...oneAction("new kp.HttpServlet().getServletConfig();"),
        ...webXml(pages),
        "webapp/error.jsp":
          "${param.by} ${requestScope['javax.servlet.error.exception_type']} ${pageContext.errorData.servletName}",
      },
      "/go.do",
    );

  it("finds the page for its own class", async () => {
    const { text } = await failWith(byType("IllegalStateException"));
    expect(text).toBe("IllegalStateException class java.lang.IllegalStateException action");
  });

  it("finds a page for its wrapper first", async () => {
    const { text } = await failWith(byType("IllegalStateException") + byType("Exception"));
    expect(text).toBe("Exception class java.lang.IllegalStateException action");
  });

  it("reaches the page for status 500 in its wrapper", async () => {
    const { text } = await failWith(errorPage("<error-code>500</error-code>", "status"));
    expect(text).toBe("status class javax.servlet.ServletException action");
  });
});

it.each([
  ["null.length;", "NullPointerException"],
  ['JSON.parse("{");', "RuntimeException"],
])("gives a handler for java.lang.Exception one of Java's exceptions after %s", async (fault, name) => {
  const files = {
    ...actionFile("Go", fault),
    ...classFile(
      "Handler",
      `extends kp.ExceptionHandler {
        execute(error, config, mapping, form, request, response) {
          response.getWriter().print(error.constructor.name + " " + typeof error.getMessage());
          return null;
        } }`,
    ),
    ...strutsConfig(
      '<action path="/go" type="demo.Go"><exception type="java.lang.Exception" key="k" handler="demo.Handler"/></action>',
    ),
  };
  expect((await get(files, "/go.do")).text).toBe(`${name} string`);
});

describe("a processor of the application's own", () => {
  const traced = ["processForwardConfig", "internalModuleRelativeForward", "doInclude"].map(
    (name) => `${name}(...all) { this.trail.push("${name}"); return super.${name}(...all); }`,
  );
  const files = {
    ...classFile(
      "Tracer",
      `extends kp.RequestProcessor { trail = [];
        processMultipart(request) { request.setAttribute("trail", this.trail); return request; }
        ${traced.join("\n")} }`,
    ),
    ...actionFile("Go", 'return new kp.ActionForward("/trail.jsp");'),
    ...strutsConfig(
      '<action path="/go" type="demo.Go"/><action path="/forward" forward="/trail.jsp"/><action path="/include" include="/trail.jsp"/>',
      '<controller processorClass="demo.Tracer"/>',
    ),
    "webapp/trail.jsp": "${trail}",
  };

  it.each([
    ["/go.do", "[processForwardConfig]"],
    ["/forward.do", "[internalModuleRelativeForward]"],
    ["/include.do", "[doInclude]"],
  ])("answers %s through %s", async (path, trail) => {
    expect((await get(files, path)).text).toBe(trail);
  });
});

it("lets a subclass of ActionServlet add to a module until it has started", async () => {
  const files = {
    ...classFile(
      "Controller",
      `extends kp.ActionServlet {
        initOther() { this.target = "/added.jsp"; }
        async initModuleConfig(prefix, paths) {
          const module = await super.initModuleConfig(prefix, paths);
          module.addForwardConfig(new kp.ActionForward("added", this.target, false));
          return module;
        } }`,
    ),
    ...oneAction(`try { mapping.getModuleConfig().addForwardConfig(new kp.ActionForward()); }
      catch (error) { say(mapping.findForward("added").getPath() + " " + error.message); }`),
    ...webXml("", "", "demo.Controller"),
  };
  expect((await get(files, "/go.do")).text).toBe("/added.jsp The module has started, so its configuration is frozen.");
});

it("keeps the controller's content type for a file that it forwards to", async () => {
  const files = { ...strutsConfig('<action path="/go" forward="/note.txt"/>'), "webapp/note.txt": "hello" };
  expect((await get(files, "/go.do")).headers["content-type"]).toBe("text/html");
});

it("lists a redirect's parameters in the order of a HashMap", () => {
  const redirect = new ActionRedirect("/show.do").addParameter("n", 2).addParameter("q", "a b").addParameter("d", 1);
  expect(redirect.getPath()).toBe("/show.do?q=a+b&d=1&n=2");
});
