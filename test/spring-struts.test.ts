import { createApp } from "kingpost";
import { expect, test } from "vitest";
import { openEnvironment } from "../src/app/open-environment.js";
import { readModules } from "../src/config/read-modules.js";
import { readSpringApplication } from "../src/spring/definitions/read-application.js";
import { actionFile, classFile, strutsConfig, webXml } from "./support/actions.js";
import { serveFiles, writeFolder } from "./support/server.js";

const STRUTS = "org.springframework.web.struts";
const PROXY = `type="${STRUTS}.DelegatingActionProxy"`;
const PLUG_IN = `<plug-in className="${STRUTS}.ContextLoaderPlugIn"/>`;
const LISTENER =
  "<listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener>";

const greeter = (name, word, more = "") =>
  `<bean name="${name}" class="demo.Greet" ${more}><property name="word" value="${word}"/></bean>`;

const GREET = actionFile(
  "Greet",
  'say(this.word + ++this.calls + " " + this.getServlet().getServletName()); return null;',
  'word = ""; calls = 0;',
);

async function answers({ client }, ...paths) {
  const texts = [];
  for (const path of paths) {
    const { status, text } = await client().get(path);
    texts.push(status === 200 ? text : status);
  }
  return texts;
}

test("the proxy finds a bean by module and path, in the module's context or behind it", async () => {
  const served = await serveFiles({
    ...GREET,
    ...webXml(
      LISTENER,
      "<init-param><param-name>config/admin</param-name><param-value>/WEB-INF/admin.xml</param-value></init-param>",
    ),
    ...strutsConfig(
      ["/one", "/each", "/root", "/lost", "/any*"].map((path) => `<action path="${path}" ${PROXY}/>`).join(""),
      PLUG_IN,
    ),
    "webapp/WEB-INF/admin.xml": `<struts-config><action-mappings><action path="/one" ${PROXY}/></action-mappings></struts-config>`,
    "webapp/WEB-INF/applicationContext.xml": `<beans>${greeter("/root", "r")}${greeter("/one", "hidden")}</beans>`,
    "webapp/WEB-INF/action-servlet.xml": `<beans>${greeter("/one", "o")}${greeter("/each", "e", 'scope="prototype"')}${greeter("/admin/one", "a")}</beans>`,
  });
  expect(
    await answers(
      served,
      "/one.do",
      "/one.do",
      "/each.do",
      "/each.do",
      "/root.do",
      "/admin/one.do",
      "/lost.do",
      "/anything.do",
    ),
  ).toEqual(["o1 action", "o2 action", "e1 action", "e1 action", "r1 action", "a1 action", 500, 404]);
});

test.each(["DelegatingRequestProcessor", "DelegatingTilesRequestProcessor"])(
  "%s prefers a bean to a type",
  async (name) => {
    const served = await serveFiles({
      ...GREET,
      ...actionFile("Show", 'return mapping.findForward("page");'),
      ...strutsConfig(
        `<action path="/bean"/><action path="/both" type="demo.Greet"/><action path="/plain" type="demo.Greet"/>
      <action path="/tile"><forward name="page" path=".home"/></action>`,
        `<controller processorClass="${STRUTS}.${name}"/>
      <plug-in className="org.apache.struts.tiles.TilesPlugin"><set-property property="definitions-config" value="/WEB-INF/tiles.xml"/></plug-in>
      <plug-in className="${STRUTS}.ContextLoaderPlugIn"><set-property property="contextConfigLocation" value="/WEB-INF/beans-*.xml"/></plug-in>`,
      ),
      "webapp/WEB-INF/beans-1.xml": `<beans>${greeter("/bean /both", "b")}<bean name="/tile" class="demo.Show"/></beans>`,
      "webapp/WEB-INF/tiles.xml": '<tiles-definitions><definition name=".home" path="/home.jsp"/></tiles-definitions>',
      "webapp/home.jsp": "home",
    });
    expect(await answers(served, "/bean.do", "/both.do", "/plain.do", "/tile.do")).toEqual([
      "b1 action",
      "b2 action",
      "1 action",
      "home",
    ]);
  },
);

const withFlow = (bean) => ({
  ...classFile("Prices", "{ rate = 0; of(count: number) { return count * this.rate; } }"),
  ...strutsConfig(
    `<action path="/start" type="kingpost.flow.InitializeSessionStateAction"><forward name="success" path="/price.do"/></action>
    <action path="/price" type="kingpost.flow.InvokeBusinessFlowAction" input="/price.jsp">
      <set-property key="flowName" value="price"/><forward name="success" path="/price.jsp"/>
    </action>`,
    PLUG_IN,
  ),
  "webapp/WEB-INF/action-servlet.xml": '<beans><bean id="prices" class="demo.Prices" p:rate="7"/></beans>',
  "webapp/WEB-INF/business-flows.xml": `<business-flows><service name="shop" bean="${bean}"/>
    <flow name="price"><call service="shop" method="of" into="total"><arg value="\${6}"/></call></flow></business-flows>`,
  "webapp/price.jsp": `\${sessionState.total}`,
});

test("a bean can be a flow's service", async () => {
  expect(await answers(await serveFiles(withFlow("prices")), "/start.do")).toEqual(["42"]);
  await expect(createApp(writeFolder(withFlow("price")))).rejects.toThrow(
    /business-flows.xml:1:\d+ error unknown-bean: There is no bean "price". Did you mean "prices"/,
  );
});

test("tools learn a mapping's class, and which mappings lack a bean, without loading either", async () => {
  const folder = writeFolder({
    ...strutsConfig(`<action path="/one" ${PROXY}/>\n<action path="/ones" ${PROXY}/>`, PLUG_IN),
    "webapp/WEB-INF/action-servlet.xml": `<beans>${greeter("/one", "o")}</beans>`,
  });
  const found = [];
  const report = ({ severity, line, message }) => found.push(`${severity} ${line} ${message}`);
  const site = await openEnvironment(folder, {}, { report, onClose: () => {} });
  const { delegates } = readSpringApplication(site, readModules(site.web.servlets[0], [site.webRoot], report), report);
  expect([...delegates.values()].map(({ type }) => type.className)).toEqual(["demo.Greet"]);
  expect(found).toEqual(['warning 5 There is no bean "/ones". Did you mean "/one"?']);
});
