import { expect, it } from "vitest";
import { sampleApplication } from "./fixtures/sample-application.js";

const { failureOf, problemsOf } = await sampleApplication();

it.each([
  ["<html:link>a</html:link>", 'html:link needs exactly one of "action", "forward", "page", "href".'],
  ['<logic:redirect page="/a" href="b"/>', "logic:redirect needs exactly one of"],
  ['<html:img alt=""/>', 'html:img needs exactly one of "src"'],
  ['<logic:equal value="a"/>', 'logic:equal needs one of "cookie", "header", "name", "parameter".'],
  ['<logic:iterate id="a"/>', 'logic:iterate needs one of "collection", "name".'],
  ["<bean:message/>", 'bean:message needs one of "key", "name".'],
  ['<bean:write name="a" scope="global"/>', "Use one of page, request, session, application."],
  ['<bean:write name="a" property="b[0"/>', "b[0"],
])("reports %s when the page loads", async (source, message) => {
  expect(await problemsOf(source)).toEqual([expect.stringContaining(message)]);
});

it.each([
  ['<bean:write name="orderFrom"/>', 'There is no bean "orderFrom" in any scope. Did you mean "orderForm"?'],
  ['<bean:write name="box" scope="session"/>', 'There is no bean "box" in the session scope.'],
  ['<html:text name="box" property="lable"/>', 'Did you mean "label"?'],
  ['<html:text property="customer"/>', "Put it inside a form"],
  ['<nested:write property="customer"/>', "Put it inside a form"],
  ['<html:form action="/saev"/>', 'There is no action "/saev" for this form. Did you mean "/save"?'],
  ['<html:form action="/list"/>', 'The action "/list" has no form bean.'],
  ['<html:form action="/list" name="a" type="demo.Nothing"/>', 'There is no class "demo.Nothing"'],
  ['<html:link forward="hoem"/>', 'There is no global forward "hoem". Did you mean "home"?'],
  ['<html:link page="${text}" href="${text}"/>', "needs exactly one of"],
  ['<bean:message key="no.such"/>', 'The bundle demo.messages has no message "no.such" for en_US.'],
  ['<bean:message key="error.limt"/>', 'for en_US. Did you mean "error.limit"?'],
  ['<logic:iterate id="a" name="box" property="label"/>', '"label" is "Box", not a list, a set or a map.'],
  ['<logic:iterate id="a" name="letters" length="text"/>', 'The bean "text" is "Hello world", not a number.'],
  ['<bean:resource id="a" name="/nothing.txt"/>', 'There is no file "/nothing.txt"'],
  ['<bean:struts id="a" mapping="/nothing"/>', 'The configuration has no mapping "/nothing".'],
  ['<bean:include id="a" href="https://elsewhere.invalid/app/a"/>', "stays inside the application"],
  ['<bean:include id="a" href="/other/a"/>', "stays inside the application"],
  ['<bean:include id="a" page="/pages/../WEB-INF/terms.txt"/>', "is not public"],
])("names the cause when %s runs", async (source, message) => {
  expect(await failureOf(source)).toContain(message);
});
