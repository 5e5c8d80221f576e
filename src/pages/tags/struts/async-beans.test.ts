import { expect, it } from "vitest";
import { sampleApplication } from "./fixtures/sample-application.js";

const beanClass = (name, modifier) => `
  export class ${name} {
    ${modifier} getLabel() { return "a&b"; }
    ${modifier} getValue() { return "on"; }
    ${modifier} getKey() { return "title"; }
    ${modifier} getAmount() { return 1234; }
    ${modifier} getQuery() { return { n: 1 }; }
    ${modifier} getValues() { return ["on", "off"]; }
    ${modifier} getRows() { return [this, this]; }
    ${modifier} getBroken() { throw new Error("no"); }
  }`;

const { request } = await sampleApplication(
  {},
  { "src/demo/Prompt.ts": beanClass("Prompt", ""), "src/demo/Slow.ts": beanClass("Slow", "async") },
);

it.each([
  '<html:text name="b" property="label" styleClass="${two}"/><html:hidden name="b" property="label" write="true"/>',
  '<html:checkbox name="b" property="value">a</html:checkbox><html:multibox name="b" property="values">${"off"}</html:multibox>',
  '<html:radio name="b" property="value" idName="b" value="value"/><html:textarea name="b" property="label"/>',
  '<html:select name="b" property="value"><html:optionsCollection name="b" property="rows"/></html:select>',
  '<html:select name="b" property="values"><html:options name="b" property="values" labelName="b" labelProperty="values"/></html:select>',
  '<html:link href="a" paramId="p" paramName="b" paramProperty="label"/><html:link href="a" name="b" property="query">${two}</html:link>',
  '<html:img src="a" paramId="p" paramName="b" paramProperty="label" name="b" property="query"/>',
  '<bean:write name="b" property="amount" format="#,###"/><bean:message name="b" property="key"/>',
  '<bean:define id="a" name="b" property="label"/><bean:size id="n" name="b" property="rows"/>${a}${n}',
  '<logic:notEqual name="b" property="amount" value="1234">1</logic:notEqual><logic:notEmpty name="b" property="rows">2</logic:notEmpty>',
  '<logic:notMatch name="b" property="label" value="a">1</logic:notMatch><logic:notPresent name="b" property="broken">2</logic:notPresent>',
  '<nested:root name="b"><nested:iterate property="rows"><nested:text property="label"/></nested:iterate></nested:root>',
])("waits for async getters in %s", async (source) => {
  const run = (type) => request(`<jsp:useBean id="b" class="demo.${type}"/>${source}`);
  const [prompt, slow] = [await run("Prompt"), await run("Slow")];
  expect(prompt.status).toBe(200);
  expect(prompt.text).not.toBe("");
  expect(slow.text).toBe(prompt.text);
});
