import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { SUITES, SuiteApplications } from "../../test/support/replay/applications.js";
import { writeFolder } from "../../test/support/server.js";
import { type Edit, shopWith } from "../../test/support/shop.js";
import { check } from "./check.js";

const CONFIG = "struts-config.xml";
const inPage = (text: string): Edit => ["order.jsp", "<!-- more -->", text];
const mapping = (xml: string): Edit => [CONFIG, "</action-mappings>", `${xml}</action-mappings>`];

async function findingsIn(folder: string, pitfalls = false) {
  const findings = await check(folder, { pitfalls });
  return findings.map((each) => `${each.severity} ${each.code} ${basename(each.file)}:${each.line} ${each.message}`);
}

/** The change, how the one finding begins, and something that it says. */
const MISTAKES: [Edit, string, string][] = [
  [[CONFIG, 'forward="/order.jsp"', 'forward="/ordr.jsp"'], `error missing-page ${CONFIG}:18`, 'mean "/order.jsp"'],
  [[CONFIG, 'path="/order.jsp"', 'path="/x/order.jsp"'], `error missing-page ${CONFIG}:10`, 'mean "/order.jsp"'],
  [["tiles-defs.xml", "/order.jsp", "/ordr.jsp"], "error missing-page tiles-defs.xml:3", '"/ordr.jsp"'],
  [inPage('<jsp:include page="layot.jsp"/>'), "error missing-page order.jsp:7", 'mean "/layout.jsp"'],
  [inPage('<html:img page="/logo.png"/>'), "warning missing-page order.jsp:7", '"/logo.png"'],
  [[CONFIG, "shop.OrderAction", "shop.OrdrAction"], `error missing-class ${CONFIG}:19`, 'mean "shop.OrderAction"'],
  [["Orders.ts", "export class", "class"], "error missing-class business-flows.xml:2", 'no export named "Orders"'],
  [mapping('<action path="/x" type="shop.OrderForm"/>'), `error wrong-class ${CONFIG}:26`, "extends Action"],
  [["Orders.ts", "void {}", "void {"], "error syntax-error Orders.ts:4", "end of file"],
  [inPage('<jsp:useBean id="a" class="shop.Order"/>'), "error missing-class order.jsp:7", 'mean "shop.Orders"'],
  [[CONFIG, '"place"', '"plase"'], `error unknown-handler ${CONFIG}:19`, 'mean "place"'],
  [[CONFIG, 'forward="/edit.do"', 'forward="/edt.do"'], `error unknown-action ${CONFIG}:16`, 'mean "/edit"'],
  [inPage('<html:link action="/edt?id=${id}"/>'), "error unknown-action order.jsp:7", 'mean "/edit"'],
  [inPage('<html:link action="/edit" module="/x"/>'), "warning unknown-module order.jsp:7", '"/x"'],
  [["order.jsp", '"home"', '"hom"'], "error unknown-forward order.jsp:2", 'mean "home"'],
  [["OrderAction.ts", '"placed"', '"plased"'], "error unknown-forward OrderAction.ts:7", 'mean "placed"'],
  [[CONFIG, 'name="success"', 'name="succes"'], `error unknown-forward ${CONFIG}:23`, 'no forward "success"'],
  [
    [CONFIG, 'forward=".order"', 'forward="/start.do"'],
    `error circular-forward ${CONFIG}:17`,
    "/start -> /edit -> /start",
  ],
  [[CONFIG, 'input=".order"', 'input="/order.do"'], `warning circular-forward ${CONFIG}:19`, "its own input"],
  [[CONFIG, 'forward=".order"', 'forward=".ordr"'], `error unknown-definition ${CONFIG}:17`, 'mean ".order"'],
  [inPage('<tiles:insert definition=".ordr"/>'), "error unknown-definition order.jsp:7", 'mean ".order"'],
  [["order.jsp", "order.title", "order.titel"], "error missing-message order.jsp:2", 'mean "order.title"'],
  [inPage(`<bean:message key="\${a ? 'order.title' : 'no'}"/>`), "error missing-message order.jsp:7", '"no"'],
  [inPage('<bean:message key="ordr.${a}"/>'), "warning missing-message order.jsp:7", "of the form"],
  [
    inPage('<bean:message key="<%= MessagesKeys.ORDER_TITEL %>"/>'),
    "warning missing-message order.jsp:7",
    "ORDER_TITLE",
  ],
  [inPage('<fmt:message key="order.titel"/>'), "warning missing-message order.jsp:7", 'mean "order.title"'],
  [["OrderAction.ts", "order.failed", "order.faild"], "error missing-message OrderAction.ts:6", 'mean "order.failed"'],
  [["validation.xml", "order.quantity", "order.qty"], "error missing-message validation.xml:5", '"order.qty"'],
  [[CONFIG, "order.failed", "order.faild"], `warning missing-message ${CONFIG}:10`, 'mean "order.failed"'],
  [["_de.properties", "order.quantity=Menge", ""], "warning missing-translation Messages.properties:2", "Messages_de"],
  [
    ["_de.properties", "order.q", "order.title=X\norder.q"],
    "warning repeated-message Messages_de.properties:1",
    "line 2",
  ],
  [inPage('<bean:message key="a" bundle="other"/>'), "error unknown-bundle order.jsp:7", '"other"'],
  [[CONFIG, "shop.Messages", "shop.Mesages"], `error missing-bundle ${CONFIG}:27`, 'mean "shop.Messages"'],
  [[CONFIG, 'jsp" name="searchForm"', 'jsp" name="serchForm"'], `error unknown-reference ${CONFIG}:18`, "searchForm"],
  [[CONFIG, 'jsp" name="searchForm"', 'jsp"'], "error missing-form-bean order.jsp:3", '"/search"'],
  [[CONFIG, 'initial="10"', 'initial="ten"'], `warning bad-initial-value ${CONFIG}:6`, '"limit"'],
  [["order.jsp", '"quantity"', '"quantty"'], "error unknown-form-property order.jsp:5", 'mean "quantity"'],
  [["order.jsp", '"text"', '"txt"'], "error unknown-form-property order.jsp:3", 'mean "text"'],
  [["order.jsp", ".city", ".cty"], "warning unknown-form-property order.jsp:6", 'mean "city"'],
  [inPage('<html:hidden property="price"/>'), "error unknown-form-property order.jsp:7", '"price"'],
  [["validation.xml", '"quantity"', '"quantty"'], "error unknown-form-property validation.xml:4", 'mean "quantity"'],
  [["validation.xml", "required", "requird"], "error unknown-rule validation.xml:4", 'mean "required"'],
  [["validation.xml", "orderForm", "ordrForm"], "error unused-rules validation.xml:3", 'mean "orderForm"'],
  [["validation.xml", "orderForm", "otherForm"], "warning unused-rules validation.xml:3", '"otherForm"'],
  [["validation.xml", "depends=", 'page="2" depends='], `warning unpinned-wizard ${CONFIG}:19`, 'key="page"'],
  [[CONFIG, "=saveOrder", "=saveOrdr"], `error unknown-flow ${CONFIG}:21`, 'mean "saveOrder"'],
  [["flows.xml", 'method="save"', 'method="safe"'], "error unknown-service-method business-flows.xml:4", 'mean "save"'],
  [[CONFIG, "?flowName=saveOrder", ""], `error no-flow-name ${CONFIG}:21`, "Add ?flowName="],
  [[CONFIG, '=saveOrder"', '=saveOrder" redirect="true"'], `error no-flow-name ${CONFIG}:21`, "A redirect"],
  [inPage('<html:link action="/save?flowName=saveOrder"/>'), "error no-flow-name order.jsp:7", "A client"],
  [mapping('<action path="/edit" forward=".order"/>'), `warning repeated-declaration ${CONFIG}:26`, '"/edit"'],
  [
    ["tiles-defs.xml", "<definition", '<definition name=".order"/><definition'],
    "warning repeated-declaration tiles-defs.xml:2",
    ".order",
  ],
  [inPage("<html:txt/>"), "error unknown-tag order.jsp:7", 'mean "html:text"'],
  [[CONFIG, "</form-beans>", ""], `error malformed-xml ${CONFIG}:34`, "<form-beans>"],
];

const NO_MISTAKES: Record<string, Edit[]> = {
  "nothing changed": [],
  "computed names": [inPage('<html:link action="${a}"/><html:text property="${b}"/><bean:message key="order.${c}"/>')],
  "fields that do not read the form": [
    inPage('<html:hidden property="a" value="1"/><html:text name="b" property="c"/>'),
  ],
  "accessors and inherited properties": [inPage('<html:hidden property="URL"/><html:hidden property="page"/>')],
  "a lazy form": [
    [CONFIG, "action.DynaActionForm", "validator.LazyValidatorForm"],
    ["order.jsp", '"text"', '"anything"'],
  ],
  "a wildcard": [mapping('<action path="/show/*" forward="/{1}.jsp"/>'), inPage('<html:link action="/show/a"/>')],
  "an action's id": [
    mapping('<action path="/a" actionId="first" forward=".order"/>'),
    inPage('<html:link action="first"/>'),
  ],
  "another site": [[CONFIG, 'path="/start.do" redirect', 'path="https://example.org/a.do" redirect']],
  "a forward that is only tried": [["OrderAction.ts", "return ", 'return mapping.findForward("other") ?? ']],
  "a message that is no key": [["OrderAction.ts", '"order.failed"', '"Plain text", false']],
  "a message with a default": [["OrderAction.ts", '"order.failed")', '"other").withDefaultText("Text")']],
  "a translation for one country": [["src/shop/Messages_de_CH.properties", null, "order.title=Auftrag"]],
  "a pinned wizard": [
    ["validation.xml", "depends=", 'page="2" depends='],
    [CONFIG, "<set-property key=", '<set-property key="page" value="2"/><set-property key='],
  ],
  "a fragment that is whole only in its page": [
    inPage('<%@ include file="open.jsp" %><% } %>'),
    ["webapp/open.jsp", null, "<% if (true) { %>"],
  ],
};

describe("an application with one of everything", () => {
  test.each(MISTAKES)("%j gives %s", async (edit, beginning, saying) => {
    const findings = await findingsIn(shopWith(edit));
    expect(findings).toHaveLength(1);
    expect(findings[0]?.slice(0, beginning.length + 1)).toBe(`${beginning} `);
    expect(findings[0]).toContain(saying);
  });

  test.each(Object.entries(NO_MISTAKES))("has no finding with %s", async (_, edits) => {
    expect(await findingsIn(shopWith(...edits))).toEqual([]);
  });

  test("is not run, not even its settings or a bean that a page uses", async () => {
    const mark = join(writeFolder({}), "ran");
    const effect = `import { writeFileSync } from "node:fs"; writeFileSync(${JSON.stringify(mark)}, "");`;
    const folder = shopWith(
      ["kingpost.config.ts", null, `${effect} export default {};`],
      ...["Orders.ts", "OrderForm.ts", "OrderAction.ts"].map((file): Edit => [file, "export", `${effect} export`]),
      inPage('<jsp:useBean id="a" class="shop.Orders"/><%= shop.Orders.name %>'),
    );
    expect(await findingsIn(folder)).toEqual([]);
    expect(existsSync(mark)).toBe(false);
  });

  test("only warns of a missing file that a filter may stand in for", async () => {
    const filter = "<filter><filter-name>f</filter-name><filter-class>shop.Orders</filter-class></filter>";
    const servlet = `<servlet><servlet-name>a</servlet-name><servlet-class>org.apache.struts.action.ActionServlet</servlet-class></servlet>
      <servlet-mapping><servlet-name>a</servlet-name><url-pattern>*.do</url-pattern></servlet-mapping>`;
    const folder = shopWith(
      ["webapp/WEB-INF/web.xml", null, `<web-app>${filter}${servlet}</web-app>`],
      mapping('<action path="/bye" forward="/logout"/>'),
    );
    expect(await findingsIn(folder)).toEqual([expect.stringMatching(/^warning missing-page .*"\/logout"/)]);
  });

  test("only warns of a missing action where a processor of its own chooses the mapping", async () => {
    const processor = `import { RequestProcessor } from "kingpost";
      export class Router extends RequestProcessor { processPath() { return "/start"; } }`;
    const folder = shopWith(
      ["src/shop/Router.ts", null, processor],
      [CONFIG, "<message-resources", '<controller processorClass="shop.Router"/><message-resources'],
      inPage('<html:link action="/anything"/>'),
    );
    expect(await findingsIn(folder)).toEqual([expect.stringMatching(/^warning unknown-action/)]);
  });
});

test("an action that is a Spring bean is checked by the bean's class", async () => {
  const plugIn = '<plug-in className="org.springframework.web.struts.ContextLoaderPlugIn"/>';
  const beans = '<beans><bean name="/order" class="shop.OrderAction"/>\n<bean id="a" class="shop.Order"/></beans>';
  const folder = shopWith(
    [CONFIG, "shop.OrderAction", "org.springframework.web.struts.DelegatingActionProxy"],
    [CONFIG, "</struts-config>", `${plugIn}</struts-config>`],
    ["webapp/WEB-INF/action-servlet.xml", null, beans],
    ["OrderAction.ts", '"placed"', '"plased"'],
    ["flows.xml", 'type="shop.Orders"', 'bean="orders"'],
  );
  expect(await findingsIn(folder)).toEqual([
    expect.stringMatching(/^error unknown-forward OrderAction.ts:7/),
    expect.stringMatching(/^error missing-class action-servlet.xml:2/),
    expect.stringMatching(/^error unknown-bean business-flows.xml:2/),
  ]);
});

test("a bean that may be in a root context which the application starts itself is only a warning", async () => {
  const folder = writeFolder({
    "webapp/WEB-INF/web.xml": `<web-app>
      <context-param><param-name>contextConfigLocation</param-name><param-value>root.xml</param-value></context-param>
      <servlet><servlet-name>a</servlet-name><servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class></servlet>
    </web-app>`,
    "webapp/WEB-INF/a-servlet.xml": '<beans><bean id="a" class="demo.A"><property name="b" ref="b"/></bean></beans>',
    "src/demo/A.ts": "export class A { b = null; }",
  });
  expect(await findingsIn(folder)).toEqual([expect.stringMatching(/^warning unknown-bean/)]);
});

test("a Struts project is said once to be Java, and the rest of it is checked", async () => {
  const folder = writeFolder({
    "src/main/java/demo/A.java": "class A {}",
    "src/main/java/demo/B.java": "class B {}",
    "src/main/webapp/a.jsp": '<%@ page import="demo.A" %><% String[] names = new String[] {"a"}; %>',
    "src/main/webapp/WEB-INF/struts-config.xml": `<struts-config><action-mappings>
      <action path="/a" type="demo.A"><forward name="next" path="/a.jsp"/></action>
      <action path="/b" type="demo.B"><forward name="next" path="/b.jsp"/></action>
    </action-mappings></struts-config>`,
  });
  expect(await findingsIn(folder)).toEqual([
    expect.stringMatching(/^warning still-java struts-config.xml:2 2 classes/),
    expect.stringMatching(/^error missing-page struts-config.xml:3/),
  ]);
});

describe("--pitfalls", () => {
  test.each<[Edit, string, string]>([
    [inPage("<p>Thank you, ${name}</p>"), "hard-coded-text order.jsp:7", "bean:message"],
    [inPage('<html:submit value="Send"/>'), "hard-coded-text order.jsp:7", '"Send"'],
    [inPage('<bean:message key="${key}"/>'), "unchecked-key order.jsp:7", "kingpost types"],
    [inPage(`<bean:message key='<%= "order." + 1 %>'/>`), "unchecked-key order.jsp:7", "kingpost types"],
    [inPage("<p>${errorMessage}</p>"), "home-made-errors order.jsp:7", "html:errors"],
    [inPage('<bean:write name="loginError"/>'), "home-made-errors order.jsp:7", "html:errors"],
    [inPage("${line.price * line.quantity}"), "derived-value order.jsp:7", "getter"],
    [inPage("<%= a.net + a.tax %>"), "derived-value order.jsp:7", "getter"],
    [inPage("<% if (a) { %><hr><% } %>"), "logic-in-page order.jsp:7", "in an action"],
    [inPage('<c:if test="${total > 1000}"><hr></c:if>'), "logic-in-page order.jsp:7", "business rule"],
    [
      inPage('<html:select property="quantity"><html:option value="1"/><html:option value="2"/></html:select>'),
      "hard-coded-options order.jsp:7",
      "optionsCollection",
    ],
    [inPage('<select><option value="1">1<option value="2">2</select>'), "hard-coded-options order.jsp:7", "2 choices"],
    [[CONFIG, '<set-property key="submitOnce" value="true"/>', ""], "unguarded-submit order.jsp:4", "submitOnce"],
  ])("%j gives %s", async (edit, beginning, remedy) => {
    const folder = shopWith(edit);
    const findings = await findingsIn(folder, true);
    expect(findings).toEqual([expect.stringContaining(`warning ${beginning} `)]);
    expect(findings[0]).toContain(remedy);
    expect(await findingsIn(folder)).toEqual([]);
  });

  test.each([
    '<script>alert("no prose")</script><code>npm test</code><b translate="no">Acme</b>&nbsp;&copy; 2026',
    '<p class="<c:if test="${size > 1}">many rows</c:if>">${page + 1}</p>',
    '<html:messages id="error">${error}</html:messages>',
    "${requestScope['javax.servlet.error.status_code']}",
    `<bean:message key="\${a ? 'order.title' : 'order.failed'}"/><bean:message key="order.\${a}"/>`,
  ])("has nothing against %s", async (text) => {
    expect(await findingsIn(shopWith(inPage(text)), true)).toEqual([]);
  });

  const examples = readdirSync("examples").filter((name) => existsSync(`examples/${name}/webapp`));
  test.each(examples)("the example %s passes", async (name) => {
    expect(await findingsIn(`examples/${name}`, true)).toEqual([]);
  });
});

/** Each of these is there on purpose, for a case that records what Struts makes of it. */
const DELIBERATE: Record<string, string[]> = {
  guards: ["unknown-forward OrderAction.ts"],
  tags: [
    "missing-form-bean form-beanless.jsp",
    "unknown-action form-unknown.jsp",
    "unknown-action link-kinds.jsp",
    "misused-tag link-twice.jsp",
    "unknown-forward link-unknown.jsp",
    "missing-message message-marked.jsp",
    "missing-message message-missing.jsp",
    "missing-message text-keys.jsp",
    "unknown-form-property text-unknown.jsp",
    "missing-message write-format-locale.jsp",
  ],
  tiles: ["unknown-definition missing-definition.jsp"],
  validator: ["missing-message broken.jsp", "missing-message missing.jsp", "missing-message validation.xml"],
};

const applications = new SuiteApplications();
test.each(SUITES)("the only errors in the conformance suite %s are its deliberate ones", async (name) => {
  const errors = (await check(await applications.folderOf(name))).filter(({ severity }) => severity === "error");
  expect(errors.map(({ code, file }) => `${code} ${basename(file)}`)).toEqual(DELIBERATE[name] ?? []);
});
