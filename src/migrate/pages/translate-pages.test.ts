import { describe, expect, it } from "vitest";
import type { Files } from "../../../test/support/server.js";
import { encode } from "../../text/charsets.js";
import { migrateWeb } from "../fixtures/project.js";

const CORE = '<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>';
const BEAN = '<%@ taglib prefix="bean" uri="http://struts.apache.org/tags-bean" %>';

async function rendered(page: string, others: Files = {}, query = ""): Promise<string> {
  const project = await migrateWeb({ "web/page.jsp": page, ...others });
  expect(project.report.causes).toEqual([]);
  return (await (await project.serve()).get(`/page.jsp${query}`)).text;
}

describe("scriptlets", () => {
  it.each([
    ["an if without braces guards only the text after it", "<% if (1 > 2) %>no<%= 7 / 2 %>", "3"],
    ["an array of characters is printed as text", '<%= "hi".toCharArray() %>', "hi"],
    ["an else without braces", "<% if (1 > 2) %>no<% else %>yes<%= 1 %>", "yes1"],
    [
      "a loop without braces repeats a tag",
      `${CORE}<% for (int i = 0; i < 2; i++) %><c:if test="true"><%= i %></c:if>.`,
      "01.",
    ],
    ["a statement split over two scriptlets", "<% if (1 > 2) { %>a<% } %><%-- or --%><% else { %>b<% } %>", "b"],
    [
      "a switch whose cases are scriptlets",
      "<% switch (2) { %><% case 1: %>a<% break; case 2: int n = 9; %>b<%= n / 2 %><% } %>",
      "b4",
    ],
    [
      "a try with resources",
      '<% try (java.io.StringReader r = new java.io.StringReader("a")) { %><%= r.read() %><% } %>',
      "97",
    ],
    ["a lock around a blocking call", "<% synchronized (application) { Thread.sleep(1); %>in<% } %> out", "in out"],
    ["a comment at the end of a scriptlet", "<% int n = 1; // one %><% n /= 2; /* none */ %><%= n // shown\n%>", "0"],
    [
      "a variable named like a function of the run time",
      '<% String cast = "a"; Object at = new int[] {4}; %><%= cast + ((int[]) at)[0] %>',
      "a4",
    ],
    [
      "a field that a local of the same name hides later",
      "<%! int n = 1; int n() { return n; } %><%= n %><% int n = 2; %><%= n %><%= n() %>",
      "121",
    ],
    [
      "the methods of the page's servlet",
      '<%= getServletContext() == application %> <%= this.getInitParameter("x") %>',
      "true null",
    ],
    [
      "initialisers that wait",
      "<%! int slow() { try { Thread.sleep(1); } catch (Exception e) {} return 2; } int a = slow(), b = a + 1; %><%! public void jspInit() { b += slow(); } %><%= b %>",
      "5",
    ],
    [
      "the servlet context in a declaration",
      '<%! public void jspInit() { getServletContext().setAttribute("a", "b"); } %>${a}',
      "b",
    ],
    ["jspInit", "<%! int n; public void jspInit() { n = 5; } %><%= n %>", "5"],
    [
      "an anonymous class that calls a declared method",
      '<%! int twice(int n) { return 2 * n; } %><%= new Object() { int own = 2; public String toString() { return "" + twice(own); } } %>',
      "4",
    ],
    [
      "a declared class with a constant and an enum",
      "<%! enum Size { S, M } class Row { Size size = Size.M; } %><%= new Row().size %>",
      "M",
    ],
    [
      "sums before text",
      '<% int a = 1; String none = null; %><%= a + 2 + "x" + a + 2.0 %> <%= none + none %> <%= a + none %>',
      "3x12.0 nullnull 1null",
    ],
    [
      "quotes and backslashes in an attribute",
      `${CORE}<c:out escapeXml="false" value='<%= "a\\\\\\\\b".replace(\\'a\\', \\'"\\') + 1 / 2 %>'/>`,
      '"\\b0',
    ],
    [
      "a tag's variable of a primitive's wrapper",
      `${BEAN}<% request.setAttribute("r", 3.0); %><bean:define id="rate" name="r" type="java.lang.Double"/><%= rate %> <%= rate / 2 %>`,
      "3.0 1.5",
    ],
    ["a letter that the page's encoding lacks", '<%= (int) "\\u20ac".charAt(0) + 0L %>', "8364"],
  ])("translates %s", async (_, page, expected) => {
    expect(await rendered(page)).toBe(expected);
  });

  it("translates a document in XML syntax", async () => {
    const page = `<jsp:root xmlns:jsp="http://java.sun.com/JSP/Page" version="2.0">
      <jsp:scriptlet>for (int i = 1; i &lt; 4 &amp;&amp; i != 9; i++) {</jsp:scriptlet><b><jsp:expression>i / 2</jsp:expression></b><jsp:scriptlet>}</jsp:scriptlet>
    </jsp:root>`;
    expect(await rendered(page)).toContain("<b>0</b><b>1</b><b>1</b>");
  });

  it("gives a tag file its attributes as variables", async () => {
    const half = '<%@ attribute name="of" type="java.lang.Integer" %><%= of / 2 %>';
    expect(
      await rendered('<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><t:half of="7"/>', {
        "web/WEB-INF/tags/half.tag": half,
      }),
    ).toBe("3");
  });

  it("knows the variables that a TagExtraInfo declares", async () => {
    const tagext = "package demo; import javax.servlet.jsp.tagext.*;";
    const others = {
      "web/WEB-INF/t.tld": `<taglib><uri>t</uri><tag><name>count</name><tag-class>demo.Count</tag-class>
        <tei-class>demo.Info</tei-class><attribute><name>id</name></attribute></tag></taglib>`,
      "src/demo/Count.java": `${tagext} public class Count extends TagSupport { public int doStartTag() {
        pageContext.setAttribute(getId(), 7); pageContext.setAttribute("unit", "kg"); return EVAL_BODY_INCLUDE; } }`,
      "src/demo/Info.java": `${tagext} public class Info extends TagExtraInfo { public VariableInfo[] getVariableInfo(TagData data) {
        String name = data.getAttributeString("id");
        return new VariableInfo[] { new VariableInfo(name, Integer.class.getName(), true, VariableInfo.AT_END),
          new VariableInfo("unit", "java.lang.String", true, VariableInfo.NESTED) }; } }`,
    };
    expect(
      await rendered(
        '<%@ taglib prefix="t" uri="t" %><t:count id="n"><%= unit.length() %></t:count> <%= n / 2 %>',
        others,
      ),
    ).toBe("2 3");
  });

  it("knows the variables of Struts' other tags", async () => {
    const taglibs = ["html", "nested", "tiles"].map(
      (name) => `<%@ taglib prefix="${name}" uri="http://struts.apache.org/tags-${name}" %>`,
    );
    const page = `${BEAN}${taglibs.join("")}<%
      request.setAttribute("bean", java.util.Collections.singletonMap("rows", new String[] {"ab"}));
      %><bean:cookie id="c" name="none" value="xyz"/><bean:page id="r" property="request"/><%= c.getValue().length() %> <%= r.getScheme()
      %> <nested:root name="bean"><nested:iterate id="row" indexId="i" property="rows" type="java.lang.String"><%= row.charAt(i + 1)
      %></nested:iterate></nested:root><html:messages id="m"><%= m.trim() %></html:messages> <tiles:insert page="/tile.jsp"><tiles:put
      name="title" value="abcd"/></tiles:insert>`;
    const tile = `${taglibs[2]}<tiles:useAttribute name="title" classname="java.lang.String"/><%= title.length() / 3 %>`;
    expect(await rendered(page, { "web/tile.jsp": tile })).toBe("3 http b 1");
  });

  it("lets a block open in one fragment and close in another", async () => {
    const others = { "web/open.jspf": "<% for (int i = 2; i < 4; i++) { %>", "web/close.jspf": "<% } %>" };
    expect(await rendered('<%@ include file="open.jspf" %><%= i / 2 %><%@ include file="close.jspf" %>', others)).toBe(
      "11",
    );
  });
});

describe("files", () => {
  it("leaves alone what reads the same in both languages", async () => {
    const page = '<%@ page import="demo.Keys" %>\r\n<a href="<%=request.getContextPath()%>"><%= Keys.USER %></a>\r\n';
    const project = await migrateWeb({
      "web/page.jsp": page,
      "src/demo/Keys.java": 'package demo; public interface Keys { String USER = "u"; }',
    });
    expect(project.read("webapp/page.jsp")).toBe(page);
  });

  it("keeps a page's encoding and its text", async () => {
    const page = (code: string) => encode(`<%@ page pageEncoding="GBK" %>书<% ${code} %>`, "GBK");
    const project = await migrateWeb({ "web/page.jsp": page('String s = "架";') });
    expect(project.read("webapp/page.jsp", "hex")).toBe(page('const s = "架";').toString("hex"));
  });

  it("writes a second version of a fragment only where it means something else", async () => {
    const page = (declaration: string) => `<% ${declaration} n = 5; %><%@ include file="/WEB-INF/half.jsp" %>`;
    const project = await migrateWeb({
      "web/a.jsp": page("int"),
      "web/b.jsp": page("double"),
      "web/c.jsp": page("int"),
      "web/WEB-INF/half.jsp": "<%= n / 2 %>",
    });
    const client = await project.serve();
    const texts = await Promise.all(["/a.jsp", "/b.jsp", "/c.jsp"].map(async (path) => (await client.get(path)).text));
    expect(texts).toEqual(["2", "2.5", "2"]);
    expect(project.read("webapp/b.jsp")).toContain('file="/WEB-INF/half.2.jsp"');
    expect(project.read("webapp/c.jsp")).toContain('file="/WEB-INF/half.jsp"');
    expect(project.report.causes).toEqual([]);
  });

  it("keeps the Java of a page whose blocks do not match, and serves the others", async () => {
    const project = await migrateWeb({ "web/bad.jsp": "<% if (true) { %>a", "web/good.jsp": "<%= 1 / 2 %>" });
    const client = await project.serve();
    expect(project.read("webapp/bad.jsp")).toMatch(/untranslated\(.*"if \(true\) \{"\)/);
    expect(project.report.pages).toEqual({ total: 2, translated: 1 });
    expect([(await client.get("/bad.jsp")).status, (await client.get("/good.jsp")).text]).toEqual([500, "0"]);
  });

  it("keeps an accessor that EL calls by name", async () => {
    const bean = "package demo; public class Bean { private int n = 4; public int getN() { return n; } }";
    expect(
      await rendered('<jsp:useBean id="b" class="demo.Bean"/>${b.getN()} ${b.n}', { "src/demo/Bean.java": bean }),
    ).toBe("4 4");
  });
});

describe("markup", () => {
  const html = `package demo; public class Html {
    public static String bold(int n) { return new StringBuffer().append("<b>").append(n).append("</b>").toString(); }
    public static String or(String text, String other) { return text == null ? other : text; }
  }`;

  it.each([
    ["a variable", '<% String mark = " selected=\\"selected\\""; %><%= mark %>', ' selected="selected"'],
    ["a method's result", "<%= demo.Html.bold(1) %>", "<b>1</b>"],
    ["an argument that is handed back", '<%= demo.Html.or(null, "&nbsp;") %>', "&nbsp;"],
    ["an attribute", '<% request.setAttribute("m", "a<br>b"); %><%= request.getAttribute("m") %>', "a<br>b"],
  ])("prints the markup in %s as it is, and lists it", async (_, page, expected) => {
    const project = await migrateWeb({ "web/page.jsp": page, "src/demo/Html.java": html });
    expect((await (await project.serve()).get("/page.jsp")).text).toBe(expected);
    expect(project.report.review).toMatchObject([{ code: "raw-output", file: "web/page.jsp", line: 1 }]);
  });

  it("escapes a visitor's text, also between literal tags and through a helper that others give markup", async () => {
    const page =
      '<% String q = request.getParameter("q"); %><%= "<i>" + q + "</i>" %><%= demo.Html.or(q, "-") %><%= demo.Html.or(null, "<br>") %>';
    expect(await rendered(page, { "src/demo/Html.java": html }, "?q=%3Cx%3E")).toBe("<i>&lt;x&gt;</i>&lt;x&gt;<br>");
  });
});
