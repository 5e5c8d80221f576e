import { describe, expect, test } from "vitest";
import { WebRoot } from "../src/http/web-root.js";
import { readTiles } from "../src/tiles/config/read-tiles.js";
import { serveFiles, writeFolder } from "./support/server.js";

const TAGLIBS =
  '<%@ taglib uri="http://struts.apache.org/tags-tiles" prefix="tiles" %><%@ taglib uri="http://java.sun.com/jsp/jstl/core" prefix="c" %>';

const definitions = (body) => `<tiles-definitions>${body}</tiles-definitions>`;
const titled = (name, title) =>
  `<definition name="${name}" path="/title.jsp"><put name="title" value="${title}"/></definition>`;
const plugIn = (file, more = "") =>
  `<plug-in className="org.apache.struts.tiles.TilesPlugin"><set-property property="definitions-config" value="${file}"/>${more}</plug-in>`;
const config = (actions, rest = "") =>
  `<struts-config><action-mappings><action path="/home" forward="home"/>${actions}</action-mappings>${rest}</struts-config>`;
const failing = (body) => `<c:catch var="e">${body}</c:catch><c:out value="\${e.message}" escapeXml="false"/>`;

async function serve({ defs = "", actions = "", controller = "", pages = {}, files = {} }) {
  const allPages = Object.entries({ "title.jsp": '<tiles:getAsString name="title"/>', ...pages });
  const served = await serveFiles({
    "webapp/WEB-INF/struts-config.xml": config(actions, controller + plugIn("/WEB-INF/tiles.xml")),
    "webapp/WEB-INF/tiles.xml": definitions(defs),
    ...Object.fromEntries(allPages.map(([name, body]) => [`webapp/${name}`, TAGLIBS + body])),
    ...files,
  });
  return async (path, headers) => (await served.client().get(path, headers)).text;
}

describe("escaping", () => {
  test("the author's text stays as it is, however a layout writes it", async () => {
    const get = await serve({
      defs: `<definition name="home" path="/layout.jsp"><put name="a" value="&lt;b>"/><put name="b" type="string" value="&lt;i>"/></definition>`,
      pages: {
        "layout.jsp":
          '<tiles:importAttribute/><tiles:getAsString name="a"/>${a}<tiles:insert attribute="b"/>${b}<c:out value="${a}"/>',
      },
    });
    expect(await get("/home.do")).toBe("<b><b><i><i>&lt;b&gt;");
  });

  test("a visitor's text is escaped once, by whatever way it comes", async () => {
    const puts = ['value="<b>${param.q}"/>', 'value="${param.q}" type="string"/>', "><b>${param.q}</tiles:put>"];
    const get = await serve({
      defs: '<definition name="home" path="/title.jsp" controllerClass="Titler"/>',
      pages: {
        "page.jsp": puts
          .map((put) => `<tiles:insert page="/title.jsp"><tiles:put name="title" ${put}</tiles:insert>`)
          .join(" "),
      },
      files: {
        "src/Titler.ts":
          'export class Titler { perform(tile, request) { tile.putAttribute("title", request.getParameter("q")); } }',
      },
    });
    expect(await get("/page.jsp?q=%3C")).toBe("<b>&lt; &lt; <b>&lt;");
    expect(await get("/home.do?q=%3C")).toBe("&lt;");
  });
});

test("a locale's files amend the definitions, down to the country", async () => {
  const get = await serve({
    defs: `${titled("base", "Hello")}<definition name="home" extends="base"/>`,
    files: {
      "webapp/WEB-INF/tiles_de.xml": definitions(titled("base", "Hallo")),
      "webapp/WEB-INF/tiles_de_CH.xml": definitions(
        '<definition name="home"><put name="title" value="Hoi"/></definition>',
      ),
    },
  });
  const titles = ["fr", "de-AT", "de-CH"].map((language) => get("/home.do", { "accept-language": language }));
  expect(await Promise.all(titles)).toEqual(["Hello", "Hallo", "Hoi"]);
});

test.each([
  ["moduleAware ones have their own", plugIn("/WEB-INF/shop.xml"), "true", "shop"],
  ["others share the first one's", plugIn("/WEB-INF/shop.xml"), "false", "main"],
  ["even without a plug-in", "", "false", "main"],
])("modules and definitions: %s", async (_name, shopPlugIn, moduleAware, expected) => {
  const get = await serve({
    defs: titled("home", "main"),
    files: {
      "webapp/WEB-INF/web.xml": `<web-app><servlet><servlet-name>a</servlet-name><servlet-class>org.apache.struts.action.ActionServlet</servlet-class>
        <init-param><param-name>config/shop</param-name><param-value>/WEB-INF/struts-shop.xml</param-value></init-param></servlet>
        <servlet-mapping><servlet-name>a</servlet-name><url-pattern>*.do</url-pattern></servlet-mapping></web-app>`,
      "webapp/WEB-INF/struts-config.xml": config(
        "",
        plugIn("/WEB-INF/tiles.xml", `<set-property property="moduleAware" value="${moduleAware}"/>`),
      ),
      "webapp/WEB-INF/struts-shop.xml": config("", shopPlugIn),
      "webapp/WEB-INF/shop.xml": definitions(titled("home", "shop")),
    },
  });
  expect([await get("/home.do"), await get("/shop/home.do")]).toEqual(["main", expected]);
});

test("DefinitionDispatcherAction shows the definition that a parameter names", async () => {
  const get = await serve({
    defs: titled("home", "Home") + titled("oops", "Oops"),
    actions: `<action path="/show" type="org.apache.struts.tiles.actions.DefinitionDispatcherAction" parameter="d">
      <forward name="success" path="/nowhere.jsp"/><forward name="error" path="oops"/></action>`,
  });
  expect([await get("/show.do?d=home"), await get("/show.do")]).toEqual(["Home", "Oops"]);
});

test("a subclass of TilesRequestProcessor can step in", async () => {
  const get = await serve({
    defs: titled("home", "Home") + titled("home.print", "Print"),
    controller: '<controller processorClass="Processor"/>',
    files: {
      "src/Processor.ts": `import { TilesRequestProcessor } from "kingpost";
        export class Processor extends TilesRequestProcessor {
          protected processTilesDefinition(name, contextRelative, request, response) {
            return super.processTilesDefinition(name + (request.getParameter("as") ?? ""), contextRelative, request, response);
          }
        }`,
    },
  });
  expect([await get("/home.do"), await get("/home.do?as=.print")]).toEqual(["Home", "Print"]);
});

test("a list may hold the application's own beans, with typed properties", async () => {
  const get = await serve({
    defs: `<definition name="home" path="/list.jsp"><putList name="links">
      <bean classtype="Link" label="a"><set-property property="rank" value="41"/></bean></putList></definition>`,
    pages: {
      "list.jsp":
        '<tiles:importAttribute/><c:forEach var="link" items="${links}">${link.label}${link.rank + 1}</c:forEach>',
    },
    files: { "src/Link.ts": 'export class Link { label = ""; rank = 0; }' },
  });
  expect(await get("/home.do")).toBe("a42");
});

test("roles decide what is inserted and put", async () => {
  const get = await serve({
    defs: `${titled("home", "Home")}<definition name="secret" extends="home" role="admin"/><definition name="open" extends="home" role="clerk"/>`,
    actions: '<action path="/page" type="SignIn"/>',
    pages: {
      "page.jsp": `[<tiles:insert definition="secret"/>][<tiles:insert definition="open"><tiles:put name="title" value="Mine" role="clerk"/></tiles:insert>]`,
    },
    files: {
      "src/SignIn.ts": `import { Action, HttpRequestWrapper } from "kingpost";
        class Clerk extends HttpRequestWrapper { isUserInRole(role) { return role === "clerk"; } }
        export class SignIn extends Action {
          async execute(mapping, form, request, response) {
            await request.getRequestDispatcher("/page.jsp").forward(new Clerk(request), response);
            return null;
          }
        }`,
    },
  });
  expect(await get("/page.do")).toBe("[][Mine]");
});

test("an empty attribute, and one that tiles:get misses, insert nothing", async () => {
  const get = await serve({
    defs: '<definition name="home" path="/layout.jsp"><put name="menu" value=""/></definition>',
    pages: { "layout.jsp": '[<tiles:insert attribute="menu"/>][<tiles:get name="aside"/>]' },
  });
  expect(await get("/home.do")).toBe("[][]");
});

test("tiles:initComponentDefinitions serves an application without the plug-in", async () => {
  const get = await serve({
    defs: titled("home", "Home"),
    pages: {
      "page.jsp": '<tiles:initComponentDefinitions file="/WEB-INF/tiles.xml"/><tiles:insert definition="home"/>',
    },
    files: { "webapp/WEB-INF/struts-config.xml": "<struts-config/>" },
  });
  expect(await get("/page.jsp")).toBe("Home");
});

describe("mistakes", () => {
  test("an unknown parent stops the start", async () => {
    await expect(serve({ defs: `${titled("base", "")}\n<definition name="home" extends="bsae"/>` })).rejects.toThrow(
      'webapp/WEB-INF/tiles.xml:2:34 error unknown-definition: There is no definition "bsae" to extend. Did you mean "base"?',
    );
  });

  test("so does a circle of parents", async () => {
    await expect(
      serve({ defs: '<definition name="a" extends="b"/>\n<definition name="b" extends="a"/>' }),
    ).rejects.toThrow(/tiles.xml:2:\d+ error circular-definition: These definitions extend one another: a → b → a/);
  });

  test("definitions that insert one another are named", async () => {
    const inserting = (name, body) =>
      `\n<definition name="${name}" path="/body.jsp"><put name="body" value="${body}"/></definition>`;
    const get = await serve({
      defs: inserting("home", "box") + inserting("box", "home"),
      pages: {
        "body.jsp": '<tiles:insert attribute="body"/>',
        "page.jsp": failing('<tiles:insert definition="home"/>'),
      },
    });
    expect(await get("/page.jsp")).toMatch(/tiles.xml:2:1 error circular-definition: .*home \S+ box \S+ home/);
  });

  test.each([
    ['<tiles:insert definition="hoem"/>', 'There is no definition "hoem". Did you mean "home"?'],
    ['<tiles:insert page="/title.jsp"><tiles:put name="titel" value="x"/></tiles:insert>', 'Did you mean "titel"?'],
    ['<tiles:getAsString name="title"/>', "this page is not shown as a tile"],
    ['<tiles:put name="a" value="b"/>', "This tag belongs in tiles:insert"],
    ['<tiles:insert definition="home" controllerClass="Gone"/>', 'There is no controller class "Gone".'],
  ])("%s names its cause", async (tag, message) => {
    const get = await serve({ defs: titled("home", "Home"), pages: { "page.jsp": failing(tag) } });
    expect(await get("/page.jsp")).toContain(message);
  });

  test("lesser ones are warnings", () => {
    const place = new WebRoot(
      writeFolder({
        "t.xml": definitions(`<definition name="box" paht="/a.jsp">
          <put name="a" value="bxo" type="definition"/>
          <put name="b" value="x" type="strnig"/></definition>`),
      }),
    );
    const found = [];
    const at = place.readXml("/t.xml", () => {}).position;
    readTiles({ value: "/t.xml, /gone.xml", at }, [place], ({ line, severity, code }) =>
      found.push(`${line} ${severity} ${code}`),
    );
    expect(found.sort()).toEqual([
      "1 warning missing-file",
      "1 warning unknown-config-attribute",
      "2 warning unknown-definition",
      "3 warning invalid-setting",
    ]);
  });
});
