import { describe, expect, it } from "vitest";
import { sampleApplication } from "./fixtures/sample-application.js";

const escaping = await sampleApplication();
const unescaping = await sampleApplication({ escapeOutput: false });

const TYPED = `<"&'>`;
const ESCAPED = "&lt;&quot;&amp;&#39;&gt;";
const QUERY = `q=${encodeURIComponent(TYPED)}`;

const saving = (message) =>
  `<%@ page import="org.apache.struts.action.ActionMessage, org.apache.struts.action.ActionMessages" %><%
  const saved = new ActionMessages(); saved.add("a", ${message}); request.setAttribute("saved", saved); %>`;
const WITH_ARGUMENT = saving('new ActionMessage("error.limit", request.getParameter("q"))');
const BARE = 'name="saved" header="" footer="" prefix="" suffix=""';

// Q stands for the visitor's text.
describe.each([
  [
    '<html:submit value="&raquo; ${param.q}" onclick="go(\'${param.q}\')"/>',
    '<input type="submit" value="&raquo; Q" onclick="go(\'Q\')">',
  ],
  ['<html:submit property="${param.q}">${param.q}</html:submit>', '<input type="submit" name="Q" value="Q">'],
  ['<html:hidden property="${param.q}" value=""/>', '<input type="hidden" name="Q" value="">'],
  ['<html:checkbox name="box" property="code" value="${param.q}"/>', '<input type="checkbox" name="code" value="Q">'],
  ['<html:link href="a?b=${param.q}&amp;c" paramId="n" paramName="two"/>', '<a href="a?b=Q&amp;c&amp;n=2"></a>'],
  ['<html:rewrite action="/list?b=${param.q}"/> <html:rewrite page="/${param.q}"/>', "/app/list.do?b=Q /app/Q"],
  ['<html:img src="${param.q}" alt="${param.q}"/>', '<img src="Q" alt="Q">'],
  ['<html:form action="/save?${param.q}"/>', '<form name="orderForm" method="post" action="/app/save.do?Q"></form>'],
  [
    '<html:select property="a" value="${param.q}"><html:option value="${param.q}"/></html:select>',
    '<select name="a"><option value="Q" selected="selected">Q</option></select>',
  ],
  ['<bean:message key="error.limit" arg0="<b>${param.q}</b>"/>', "No more than <b>Q</b>."],
  [`${WITH_ARGUMENT}<html:errors ${BARE}/>`, "No more than Q."],
  [
    `${WITH_ARGUMENT}<html:messages id="m" name="saved">\${m}<bean:write name="m" filter="false"/></html:messages>`,
    "No more than Q.No more than Q.",
  ],
  [`${saving('new ActionMessage(request.getParameter("q"), false)')}<html:errors ${BARE}/>`, "Q"],
  [
    `${saving('new ActionMessage("no.such", request.getParameter("q")).withDefaultText("<i>{0}</i>")')}<html:errors ${BARE}/>`,
    "<i>Q</i>",
  ],
  [
    '<bean:define id="a"><b>${param.q}</b></bean:define><bean:define id="b" name="a"/>${b}<bean:write name="b" filter="false"/>',
    "<b>Q</b><b>Q</b>",
  ],
  ['<bean:parameter id="a" name="q"/>${a}', "Q"],
  ['<nested:writeNesting property="${param.q}"/>', "Q"],
])("%s", (source, expected) => {
  it("escapes what is computed, once", async () => {
    expect(await escaping.render(source, QUERY)).toBe(expected.replaceAll("Q", ESCAPED));
  });

  it("writes it raw where escaping is switched off", async () => {
    expect(await unescaping.render(source, QUERY)).toBe(expected.replaceAll("Q", TYPED));
  });
});

it.each([
  `${WITH_ARGUMENT}<html:messages id="m" name="saved"><bean:write name="m"/></html:messages>`,
  '<bean:define id="a"><bean:message key="error.limit" arg0="${param.q}"/></bean:define><bean:write name="a"/>',
])("does not escape a second time in %s", async (source) => {
  expect(await escaping.render(source, QUERY)).toBe(`No more than ${ESCAPED}.`);
});

it("escapes what a pattern adds to a number", async () => {
  const source = '<% pageContext.setAttribute("n", 7); %><bean:write name="n" format="${param.q}"/>';
  expect(await escaping.render(source, "q=0%3Cb%3E")).toBe("7&lt;b&gt;");
});

it("escapes the path that a form posts back to", async () => {
  const page = escaping.add("<html:form/>");
  const source = `<% request.setAttribute("org.apache.struts.globals.ORIGINAL_URI_KEY", '/show/a"b\\'.do'); %><jsp:include page="${page}.jsp"/>`;
  expect(await escaping.render(source)).toContain('action="/app/show/a&quot;b%27.do"');
});

it("redirects to the text of a URL, not to its HTML", async () => {
  const { headers } = await escaping.request('<logic:redirect page="${param.q}"/>', "q=/a%3Fb=1%26c=2");
  expect(headers.location).toMatch(/\/app\/a\?b=1&c=2$/);
});
