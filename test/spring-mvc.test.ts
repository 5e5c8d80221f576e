import { createApp } from "kingpost";
import { describe, expect, test } from "vitest";
import { serveFiles, writeFolder } from "./support/server.js";

const SERVLET = "org.springframework.web.servlet";
const TAGLIBS = `<%@ page contentType="text/html;charset=UTF-8" %><%@ taglib uri="http://www.springframework.org/tags" prefix="spring" %>\
<%@ taglib uri="http://java.sun.com/jsp/jstl/fmt" prefix="fmt" %>`;

function source(name, rest) {
  const imports = 'import * as spring from "kingpost/spring"; import type { int } from "kingpost";';
  return { [`src/${name.replaceAll(".", "/")}.ts`]: `${imports}\nexport class ${name.split(".").at(-1)} ${rest}` };
}

const page = (name, body) => ({ [`webapp/WEB-INF/${name}.jsp`]: TAGLIBS + body });
const view = (name, viewName) =>
  `<bean name="${name}" class="${SERVLET}.mvc.ParameterizableViewController" p:viewName="${viewName}"/>`;

function application(beans, files = {}) {
  return {
    "webapp/WEB-INF/web.xml": `<web-app>
      <servlet><servlet-name>shop</servlet-name><servlet-class>${SERVLET}.DispatcherServlet</servlet-class></servlet>
      <servlet-mapping><servlet-name>shop</servlet-name><url-pattern>*.htm</url-pattern><url-pattern>/app/*</url-pattern></servlet-mapping>
    </web-app>`,
    "webapp/WEB-INF/shop-servlet.xml": `<beans>
      <bean class="${SERVLET}.view.InternalResourceViewResolver" p:prefix="/WEB-INF/" p:suffix=".jsp"/>
      <bean id="messageSource" class="org.springframework.context.support.ReloadableResourceBundleMessageSource" p:basenames="classpath:texts, /WEB-INF/more"/>
      ${beans}</beans>`,
    ...page("a", "a"),
    ...page("b", "b"),
    ...files,
  };
}

async function answers(files, paths, options) {
  const { client } = await serveFiles(files, options);
  const found = {};
  for (const path of Object.keys(paths)) {
    const { status, text, headers } = await client().get(path);
    found[path] = status === 200 ? text : (headers.location ?? status);
  }
  expect(found).toEqual(paths);
}

describe("mapping", () => {
  test("is by bean name unless a bean says otherwise", async () => {
    await answers(application(view("/a.htm /a", "a") + view("/deep/**/*.htm", "b") + view("/deep/x/long*.htm", "a")), {
      "/a.htm": "a",
      "/app/a": "a",
      "/deep/x.htm": "b",
      "/deep/x/y/z.htm": "b",
      "/deep/x/longer.htm": "a",
      "/b.htm": 404,
    });
  });

  test("goes by URL and by class name, in order", async () => {
    const files = application(
      `<bean class="${SERVLET}.mvc.support.ControllerClassNameHandlerMapping" p:order="2" p:basePackage="demo"/>
      <bean class="${SERVLET}.handler.SimpleUrlHandlerMapping" p:order="1">
        <property name="mappings"><value>
          listall.htm = first
          /b.htm = byName
          /re*.htm = byName
        </value></property>
        <property name="urlMap"><map><entry key="/inner.htm">${view("x", "b")}</entry></map></property>
      </bean>
      <bean id="byName" class="${SERVLET}.mvc.UrlFilenameViewController"/>${view("first /named.htm", "a")}
      <bean class="demo.ListAllController"/><bean class="demo.admin.Users"/>`,
      {
        ...source(
          "demo.ListAllController",
          '{ handleRequest(_, response) { response.getWriter().print("list"); return null; } }',
        ),
        ...source(
          "demo.admin.Users",
          'extends spring.AbstractController { async handleRequestInternal() { return new spring.ModelAndView().addObject("n", 2); } }',
        ),
        ...page("admin/users", `\${n} users`),
      },
    );
    await answers(files, {
      "/listall.htm": "a",
      "/listall2.htm": "list",
      "/admin/users.htm": "2 users",
      "/b.htm": "b",
      "/inner.htm": "b",
      "/named.htm": 404,
      "/redirect:a.htm": 404,
    });
  });

  test("to a missing bean stops the start, though the servlet has no load-on-startup", async () => {
    const mapping = `<bean class="${SERVLET}.handler.SimpleUrlHandlerMapping" p:mappings="/a.htm=frist"/>${view("first", "a")}`;
    await expect(createApp(writeFolder(application(mapping)))).rejects.toThrow(
      /shop-servlet.xml:4:.*"frist".*Did you mean "first"/,
    );
  });
});

test("a view name may redirect, with the model's simple values, or forward", async () => {
  const model = '{ q: "a&b", ids: [1, 2], bean: {}, nothing: null }';
  const files = application(
    `${view("/a.htm", "a")}${view("/f.htm", "forward:/a.htm")}<bean name="/r.htm" class="demo.Go"/>`,
    source("demo.Go", `{ handleRequest() { return new spring.ModelAndView("redirect:/a.htm?x=1#top", ${model}); } }`),
  );
  const location = expect.stringMatching(/\/shop\/a\.htm\?x=1&q=a%26b&ids=1&ids=2#top$/);
  await answers(files, { "/f.htm": "a", "/r.htm": location }, { contextPath: "/shop" });
});

describe("a form", () => {
  const ORDER = {
    "src/demo/Order.ts": `import type { int } from "kingpost";
      export class Address { city = ""; }
      export class Order {
        count: int = 1; age: int | null = 5; gift = true; note = ""; address: Address | null = null; lines: Address[] = [];
        prices = new Map<string, int>(); private secret = "kept";
      }`,
  };
  const FORM = page(
    "form",
    `<spring:hasBindErrors name="command">\${errors.errorCount} errors: </spring:hasBindErrors>\
<spring:bind path="command.*">\${status.getErrorMessagesAsString("|")}</spring:bind>\
<spring:nestedPath path="command"><spring:bind path="count">[\${status.value}]</spring:bind>\
<spring:nestedPath path="address"><jsp:include page="city.jsp"/></spring:nestedPath></spring:nestedPath>\${status}\${nestedPath}`,
  );

  async function serveForm(members = "", settings = "") {
    const show = `onSubmit(_, response, order) {
      response.getWriter().print(JSON.stringify({ ...order, prices: [...order.prices] })); return null; }`;
    const { client } = await serveFiles(
      application(`<bean name="/o.htm" class="demo.Form" p:commandClass="demo.Order" p:formView="form" ${settings}/>`, {
        ...ORDER,
        ...FORM,
        ...page("city", `<spring:bind path="city">\${status.expression}=\${status.value}</spring:bind>`),
        ...source(
          "demo.Form",
          `extends spring.SimpleFormController { ${members} ${members.includes("doSubmit") ? "" : show} }`,
        ),
        "src/texts.properties": "typeMismatch.java.lang.Integer=No Integer.\nshort.lines.city=Over {0}.",
      }),
    );
    return client();
  }

  test("is shown new and uncached, and takes only GET, HEAD and POST", async () => {
    const client = await serveForm();
    const { text, headers } = await client.get("/o.htm?count=9");
    expect([text, headers["cache-control"]]).toEqual(["[1]address.city=", "no-cache, no-store"]);
    expect((await client.send("/o.htm", { method: "PUT" })).status).toBe(405);
    expect((await (await serveForm("", 'p:bindOnNewForm="true"')).get("/o.htm?count=9")).text).toBe("[9]address.city=");
  });

  test("binds Spring's paths and markers, and only declared data within the limits", async () => {
    const client = await serveForm();
    const sent =
      "age=&_gift=on&address.city=Ulm&lines[0].city=Bonn&prices['tea']=2&prices[pie]=3&secret=x&__proto__.note=x&constructor.name=x";
    expect(JSON.parse((await client.post("/o.htm", sent)).text)).toEqual({
      count: 1,
      age: null,
      gift: false,
      note: "",
      secret: "kept",
      address: { city: "Ulm" },
      lines: [{ city: "Bonn" }],
      prices: [
        ["tea", 2],
        ["pie", 3],
      ],
    });
    expect((await client.post("/o.htm", "lines[99999].city=x")).status).toBe(400);
  });

  test("shows what could not be converted as it was typed", async () => {
    const client = await serveForm();
    expect((await client.post("/o.htm", { count: "<b>", age: "x" })).text).toBe(
      "2 errors: count must be a whole number.|No Integer.[&lt;b&gt;]address.city=",
    );
    expect((await client.post("/o.htm", "count=")).text).toContain("1 errors: count must be");
  });

  test("obeys its binder, whichever way a field is spelled", async () => {
    const client = await serveForm(`initBinder(_, binder) {
      binder.setDisallowedFields(["gift", "prices[tea]", "lines[0].*"]);
      binder.setRequiredFields(["count"]);
      binder.registerCustomEditor(String, new spring.StringTrimmerEditor(true));
    }`);
    const sent = "count=2&note=+n+&gift=false&_gift=&kingpost.clear=gift&prices(tea)=1&prices.tea=1&lines[00].city=x";
    expect(JSON.parse((await client.post("/o.htm", sent)).text)).toMatchObject({
      note: "n",
      gift: true,
      prices: [],
      lines: [],
    });
    expect((await client.post("/o.htm", "count=+")).text).toContain("count is required.");
  });

  test("takes errors under nested paths, whose codes also go without indexes", async () => {
    const client = await serveForm(`onBindAndValidate(_, order, errors) {
      errors.pushNestedPath("lines[0]"); errors.rejectValue("city", "short", [3], "unused"); errors.popNestedPath();
      errors.reject("unknown", "<" + order.note + ">");
    }`);
    expect((await client.post("/o.htm", "lines[0].city=U&note=i")).text).toContain("2 errors: Over 3.|&lt;i&gt;[1]");
  });

  test("keeps a session form for one submission, and ends at the success view", async () => {
    const client = await serveForm(
      "made = 0; async formBackingObject() { return Object.assign(await this.createCommand(), { count: ++this.made }); } doSubmitAction(order) { order.count *= 10; }",
      'p:sessionForm="true" p:successView="form"',
    );
    await client.get("/o.htm");
    expect([(await client.post("/o.htm")).text, (await client.post("/o.htm")).text]).toEqual([
      "[10]address.city=",
      "[20]address.city=",
    ]);
  });
});

test("messages follow the visitor's language; their text is markup and their arguments are not", async () => {
  const body = `<spring:message code="hi" arguments="\${param.a};2" argumentSeparator=";"/>|<spring:message code="no" text="<i>own</i>"/>\
|<spring:message code="no" text="\${param.a}"/>|<spring:message code="plain" var="v"/>\${v}|<spring:message code="plain" htmlEscape="true"/>\
|<spring:message code="plain" javaScriptEscape="true"/>|<fmt:message key="word"/>`;
  const { client } = await serveFiles(
    application(view("/m.htm", "m") + view("/lost.htm", "lost"), {
      ...page("m", body),
      ...page("lost", '<spring:message code="lost"/>'),
      "src/texts.properties": "hi=Hi\nword=word",
      "src/texts_de.properties": "hi=<b>{0}</b> {1}\nword=Wort",
      "webapp/WEB-INF/more.properties": "plain=<u>it's",
    }),
  );
  const { text } = await client().get("/m.htm?a=%3Cx%3E", { "accept-language": "de" });
  expect(text.split("|")).toEqual([
    "<b>&lt;x&gt;</b> 2",
    "<i>own</i>",
    "&lt;x&gt;",
    "<u>it's",
    "&lt;u&gt;it&#39;s",
    "<u>it\\'s",
    "Wort",
  ]);
  expect((await client().get("/lost.htm")).status).toBe(500);
});
