import { describe, expect, test } from "vitest";
import { serveFiles } from "./support/server.js";

const TAGLIBS = [
  '<%@ page contentType="text/html;charset=UTF-8" %>',
  '<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>',
  '<%@ taglib prefix="fmt" uri="http://java.sun.com/jsp/jstl/fmt" %>',
  '<%@ taglib prefix="fn" uri="http://java.sun.com/jsp/jstl/functions" %>',
].join("");

const FILES = {
  "src/demo/Texts.properties": "a=A {0}\np.a=PA\nbold=<b>{0}</b> {1,number,0.0}\nbroken={x}",
  "src/demo/Texts_de.properties": "a=DE {0}",
  "webapp/part.jsp": `${TAGLIBS}<fmt:message key="a"/>`,
  "webapp/latin1.txt": Buffer.from("Größe", "latin1"),
};

/** The parameter `q` is always `<i>&`. */
async function request(source, options = {}) {
  const served = await serveFiles({ ...FILES, "webapp/page.jsp": TAGLIBS + source }, options);
  return served.client().get("/page.jsp?q=%3Ci%3E%26");
}

const render = async (source, options?) => (await request(source, options)).text;
const failureOf = (source) =>
  render(`<c:catch var="e">${source}</c:catch><c:out value="\${e.message}" escapeXml="false"/>`);

const ESCAPED = "&lt;i&gt;&amp;";
const TEXTS = '<fmt:setBundle basename="demo.Texts"/>';
const AMERICAN = '<fmt:setLocale value="en_US"/>';
const NEW_YEAR = `${AMERICAN}<fmt:parseDate var="d" value="2009" pattern="yyyy"/>`;

describe("a visitor's text is escaped once, and the author's is not", () => {
  test.each([
    ['<c:out value="${missing}">${param.q}</c:out>', ESCAPED],
    ['<c:set var="x"><b>${param.q}</c:set>${x} ${fn:length(x)}', `<b>${ESCAPED} 7`],
    ['<c:set var="x">${param.q}</c:set><c:out value="${x}"/>', ESCAPED],
    ['<c:forEach items="<b>,&nbsp;" var="x">${x}</c:forEach>', "<b>&nbsp;"],
    ['<c:forTokens items="${param.q}" delims="i" var="x">${x}</c:forTokens>', "&lt;&gt;&amp;"],
    ['<c:url value="a?${param.q}&b"><c:param name="q">${param.q}</c:param></c:url>', `a?q=%3Ci%3E%26&${ESCAPED}&b`],
    ['<c:url value="a?x=1&y=2" var="u"/>${u} <c:out value="${u}"/>', "a?x=1&y=2 a?x=1&amp;y=2"],
    ["${fn:replace(fn:escapeXml(param.q), 'i', '<br>')}", "&lt;<br>&gt;&amp;"],
    ["${fn:replace(param.q, 'i', '<br>')}", "&lt;<br>&gt;&amp;"],
    ["${fn:replace('<b>x', 'x', param.q)}", `<b>${ESCAPED}`],
    ["${fn:toUpperCase(param.q)} ${fn:substring('<b>x', 0, 3)}", "&lt;I&gt;&amp; <b>"],
    ["${fn:join(fn:split(param.q, 'i'), '<br>')}", "&lt;<br>&gt;&amp;"],
    [`${TEXTS}<fmt:message key="\${param.q}"/>`, `???${ESCAPED}???`],
    [
      `${TEXTS}<fmt:message key="bold" var="x"><fmt:param value="\${param.q}"/><fmt:param value="\${2}"/></fmt:message>\${x}`,
      `<b>${ESCAPED}</b> 2.0`,
    ],
    [`${AMERICAN}<fmt:formatNumber value="3" type="currency" currencySymbol="&euro;"/>`, "&euro;3.00"],
    [`${AMERICAN}<fmt:formatNumber value="3" pattern="0\${param.q}"/>`, `3${ESCAPED}`],
  ])("%s", async (source, expected) => {
    expect(await render(source)).toBe(expected);
  });

  test("unless the application turns escaping off", async () => {
    const source = `${TEXTS}<fmt:message key="a"><fmt:param value="\${param.q}"/></fmt:message> <c:out value="\${param.q}"/>`;
    expect(await render(source, { escapeOutput: false })).toBe(`A <i>& ${ESCAPED}`);
  });
});

describe("writes what JSTL 1.2.5 writes", () => {
  test.each([
    [
      '<c:forEach begin="3" end="5" varStatus="s">${s.current}${s.begin}${s.step}${s.first};</c:forEach>',
      "33true;43false;53false;",
    ],
    ['<c:set var="x" value="1" scope="request"/><c:set var="x" value="${null}"/>[${x}]', "[]"],
    ['<c:url value="mailto:a@b"/> <c:url value="/a" context="/b/"/>', "mailto:a@b /b/a"],
    [
      '<c:import url="latin1.txt" charEncoding="ISO-8859-1" varReader="r"><c:out value="${r}"/></c:import>[${r}]',
      "Größe[]",
    ],
    [
      '<fmt:bundle basename="demo.Texts" prefix="p."><fmt:message key="a"/> <jsp:include page="part.jsp"/></fmt:bundle>',
      "PA ???a???",
    ],
    [`<fmt:setLocale value="de_DE"/>${TEXTS}${AMERICAN}<fmt:formatNumber value="1234.5"/>`, "1.234,5"],
    [`<fmt:setLocale value="de"/><fmt:setBundle basename="demo.Texts" var="b"/>\${b.resourceBundle['a']}`, "DE {0}"],
    ['<fmt:message key="" var="x"/>[${x}]', "??????[]"],
    ['<fmt:setLocale value="xx"/><fmt:formatNumber value="1234.50"/>', "1234.5"],
    [`${AMERICAN}<fmt:formatNumber value="3" type="currency" currencyCode="JPY" currencySymbol="x"/>`, "¥3.00"],
    [`${AMERICAN}<c:set var="n" value="1"/><fmt:formatNumber value="\${missing}" var="n"/>[\${n}]`, "[]"],
    [
      `${NEW_YEAR}<fmt:setTimeZone var="z" value="Asia/Tokyo"/><fmt:formatDate value="\${d}" pattern="H z" timeZone="\${z}"/>`,
      "9 JST",
    ],
    [`${NEW_YEAR}[<fmt:formatDate value="\${d}" pattern="\${missing}"/>]`, "[]"],
  ])("%s", async (source, expected) => {
    expect(await render(source)).toBe(expected);
  });
});

describe("a failure names its cause", () => {
  test.each([
    ['<c:forEach items="${5}">x</c:forEach>', '"items" must be a list, a map or a text, not "5".'],
    ['<c:forEach begin="0" end="1" step="${0}">x</c:forEach>', '"step" is 0'],
    ['<c:set target="${missing}" property="a" value="1"/>', "the target must be a bean or a map"],
    ["<c:import url=\"${'file'}:x\"/>", "c:import stays inside the application"],
    ['<c:import url="/part.jsp" context="/other"/>', "c:import stays inside the application"],
    ['<c:url value="a" context="/b"/>', "must start with a slash"],
    ["${fn:length(5)}", "fn:length needs a text, a list or a map"],
    [`${AMERICAN}<fmt:formatDate value="\${5}"/>`, '"value" must be a date'],
    [`${AMERICAN}<fmt:formatNumber value="1" type="currency" currencyCode="EURO"/>`, "not an ISO 4217 currency code"],
    [`${TEXTS}<fmt:message key="broken"><fmt:param value="1"/></fmt:message>`, "Texts.properties:4:1"],
  ])("%s", async (source, message) => {
    expect(await failureOf(source)).toContain(message);
  });
});

describe("a mistake that shows without running keeps the whole page from being sent", () => {
  test.each([
    '<c:when test="true"/>',
    '<c:set value="1"/>',
    '<c:forEach var="x"/>',
    '<c:import url="file:x"/>',
    '<c:remove var="x" scope="global"/>',
  ])("%s", async (source) => {
    expect((await request(`<c:if test="false">${source}</c:if>`)).status).toBe(500);
  });
});
