import { describe, expect, test } from "vitest";
import { WebRoot } from "../src/http/web-root.js";
import { readValidation } from "../src/validator/config/read-validation.js";
import { writeFolder } from "./support/server.js";
import { serveValidated, validation, variable } from "./support/validation.js";

async function saver(app) {
  const served = await serveValidated(app);
  return async (form, headers) => (await served.client().post("/save.do", form, headers)).text;
}

const rule = (name, method, parameters, more = "") =>
  `<validator name="${name}" classname="Rules" method="${method}" msg="errors.${name}" methodParams="${parameters}" ${more}/>`;

const STRUTS_1_1 = `java.lang.Object, org.apache.commons.validator.ValidatorAction, org.apache.commons.validator.Field,
  org.apache.struts.action.ActionErrors, javax.servlet.http.HttpServletRequest`;

describe("messages", () => {
  test("built-in ones need no bundle entries and no arguments", async () => {
    const save = await saver({
      rules: `<field property="name" depends="required"/>
        <field property="age" depends="intRange"><arg key="Age" resource="false"/>${variable("min", "1")}${variable("max", "9")}</field>`,
    });
    expect(await save("age=10")).toBe("name is required.|Age must be from 1 to 9.|");
  });

  test("what the author wrote is not escaped", async () => {
    const save = await saver({
      messages: "errors.required={0}!\nlabel=<b>R&D</b>",
      rules: `<field property="a" depends="required"><arg key="label"/></field>
        <field property="b" depends="required"><msg name="required" key="&lt;i>It's {0}" resource="false"/></field>`,
    });
    expect(await save("")).toBe("<b>R&D</b>!|<i>It's {0}|");
  });

  test("a variable may come from the bundle of the visitor's locale", async () => {
    const save = await saver({
      messages: "zip=^[A-Z]+$",
      files: { "src/Messages_de.properties": "zip=^[0-9]+$" },
      rules: `<field property="zip" depends="mask"><var resource="true"><var-name>mask</var-name><var-value>zip</var-value></var></field>`,
    });
    expect(await save("zip=12", { "accept-language": "de" })).toBe("saved");
    expect(await save("zip=12", { "accept-language": "en" })).toBe("zip is not valid.|");
  });
});

describe("wizards", () => {
  const rules = `<field property="a" depends="required"/><field property="b" page="2" depends="required"/>`;
  const files = {
    "src/Form.ts": `import { ValidatorForm } from "kingpost"; export class Form extends ValidatorForm { a = ""; b = ""; }`,
    "src/Plain.ts": `export class Plain { a = ""; b = ""; page = 0; }`,
  };
  const dyna = ["a", "b"].map((name) => `<form-property name="${name}" type="java.lang.String"/>`).join("");

  describe.each([
    ["Form", ""],
    ["Plain", ""],
    ["org.apache.struts.validator.LazyValidatorForm", ""],
    ["org.apache.struts.validator.DynaValidatorForm", `${dyna}<form-property name="page" type="int"/>`],
  ])("with %s", (formType, formProperties) => {
    test("the visitor's page counts, but a negative one skips nothing", async () => {
      const save = await saver({ rules, files, formType, formProperties });
      expect(await save("a=1&page=1")).toBe("saved");
      expect(await save("a=1&page=2")).toBe("b is required.|");
      expect(await save("page=-1")).toBe("a is required.|");
    });

    test("a mapping pins the page", async () => {
      const save = await saver({
        rules,
        files,
        formType,
        formProperties,
        mappingProperties: '<set-property key="page" value="2"/>',
      });
      expect(await save("a=1&page=1")).toBe("b is required.|");
    });
  });
});

describe("an application's own rules", () => {
  const files = {
    "src/Rules.ts": `import { FieldChecks, Resources, ValidatorUtils } from "kingpost";
      export class Rules extends FieldChecks {
        static async free(bean, action, field, errors, request) {
          await new Promise((resolve) => setImmediate(resolve));
          if (ValidatorUtils.getValueAsString(bean, field.getProperty()) !== field.getVarValue("taken")) return true;
          errors.add(field.getKey(), Resources.getActionError(request, action, field));
          return false;
        }
        static mailIfGiven(bean, action, field, errors, request) {
          return FieldChecks.validateEmail(bean, action, field, errors, request);
        }
        static broken() { throw new Error("broken"); }
      }`,
  };
  const free = rule("free", "free", STRUTS_1_1, 'depends="required"');
  const messages = "errors.free=taken\nerrors.mail=no mail\nerrors.whole=not whole";

  test("print an argument that the field lacks as null, through Struts' older signature", async () => {
    const fields = `<field property="a" depends="free"><arg0 key="A" resource="false"/>${variable("taken", "x")}</field>`;
    const save = await saver({ files, messages: "errors.free={0} {1} {4}", rules: validation(fields, free) });
    expect(await save("a=x")).toBe("A null {4}|");
  });

  test("may be async, and keep the order of fields, rules and rows", async () => {
    const fields = `<field property="a" depends="free,integer">${variable("taken", "x")}</field>
      <field property="n" indexedListProperty="rows" depends="free">${variable("taken", "x")}</field>
      <field property="b" depends="required"/>`;
    const save = await saver({ files, messages, rules: validation(fields, free) });
    expect(await save("a=y&rows[0].n=y&rows[1].n=x&rows[2].n=x")).toBe(
      "a must be a whole number.|taken|b is required.|",
    );
    expect(await save("b=1")).toBe("a is required.|");
  });

  test("may call and inherit the standard ones", async () => {
    const global = rule("mail", "mailIfGiven", STRUTS_1_1) + rule("whole", "validateInteger", STRUTS_1_1);
    const save = await saver({
      files,
      messages,
      rules: validation('<field property="a" depends="mail"/><field property="b" depends="whole"/>', global),
    });
    expect(await save("a=x&b=x")).toBe("no mail|not whole|");
  });

  test("one that throws ends its field without a message, as in Struts", async () => {
    const fields = '<field property="a" depends="broken,required"/><field property="b" depends="required"/>';
    const save = await saver({ files, rules: validation(fields, rule("broken", "broken", "")) });
    expect(await save("")).toBe("b is required.|");
  });

  test("one that is missing fails the request rather than letting it pass", async () => {
    const served = await serveValidated({
      files,
      rules: validation('<field property="a" depends="gone"/>', rule("gone", "gone", "")),
    });
    expect((await served.client().post("/save.do", "a=1")).status).toBe(500);
  });
});

test("a copy of Struts 1.1's validator-rules.xml is followed", async () => {
  const standard = (name, method, depends) =>
    `<validator name="${name}" classname="org.apache.struts.validator.FieldChecks" method="${method}"
      methodParams="${STRUTS_1_1}" depends="${depends}" msg="old.${name}"><javascript>function ${method}() {}</javascript></validator>`;
  const global = standard("required", "validateRequired", "") + standard("range", "validateRange", "required,integer");
  const save = await saver({
    files: { "webapp/WEB-INF/validator-rules.xml": `<form-validation><global>${global}</global></form-validation>` },
    messages: "old.required=needed\nold.range=outside",
    rules: `<field property="a" depends="range">${variable("min", "1")}${variable("max", "2")}</field>`,
  });
  expect([await save(""), await save("a=3"), await save("a=2")]).toEqual(["needed|", "outside|", "saved"]);
});

test("getters may be async, and a form can ask for the values that its rules read", async () => {
  const save = await saver({
    formType: "Form",
    rules: `<field property="count" depends="integer,validwhen">${variable("test", "(*this* &lt;= stock)")}</field>`,
    files: {
      "src/Form.ts": `import { ActionMessage, ValidatorForm } from "kingpost";
        export class Form extends ValidatorForm {
          count = "";
          async getStock() { return 5; }
          async validate(mapping, request) {
            const errors = await super.validate(mapping, request);
            errors.add("next", new ActionMessage(String(this.getResultValueMap().get("count") + 1), false));
            return errors;
          }
        }`,
    },
  });
  expect([await save("count=5"), await save("count=6")]).toEqual(["6|", "count is required.|7|"]);
});

test("a field whose variable is broken cannot pass", async () => {
  const save = await saver({ rules: `<field property="a" depends="mask">${variable("mask", "(")}</field>` });
  expect(await save("a=1")).toBe("SYSTEM ERROR: Check logs for details.|");
});

describe("mistakes", () => {
  function problemsIn(xml) {
    const found = [];
    const place = new WebRoot(writeFolder({ "v.xml": xml }));
    const at = place.readXml("/v.xml", () => {}).position;
    readValidation({ value: "/v.xml", at }, [place], (each) =>
      found.push(`${each.line} ${each.severity} ${each.code}: ${each.message}`),
    );
    return found;
  }

  test("an unknown rule stops the start", async () => {
    await expect(serveValidated({ rules: '\n<field property="a" depends="requierd"/>' })).rejects.toThrow(
      'webapp/WEB-INF/validation.xml:2:30 error unknown-rule: There is no rule "requierd". Did you mean "required"?',
    );
  });

  test.each([
    [
      validation('\n<field property="a" depends="maxlength"/>'),
      /^2 warning bad-rule-variable: .*"maxlength" is missing/,
    ],
    [
      validation(`<field property="a" depends="validwhen">\n\n${variable("test", "(a ==)")}</field>`),
      /^3 warning bad-rule-variable: .*character 6/,
    ],
    [validation('\n<field property="a" page="two"/>'), /^2 error invalid-setting/],
    [
      validation('\n<field property="a" depend="required"/>'),
      /^2 warning unknown-config-attribute: .*Did you mean "depends"/,
    ],
    [validation('\n<field property="a[" depends="required"/>'), /^2 warning bad-field-property/],
    [
      validation('<field property="a" depends="x"/>', `\n${rule("x", "x", "", 'depends="x"')}`),
      /^2 error circular-rule/,
    ],
    [
      '<form-validation><formset><form name="a" extends="b"/>\n<form name="b" extends="a"/></formset></form-validation>',
      /^2 error circular-extends/,
    ],
    [
      '<form-validation><formset><form name="a"/>\n<form name="a"/></formset></form-validation>',
      /^2 warning repeated-declaration/,
    ],
    ['<form-validation>\n<formset country="CH"/></form-validation>', /^2 error missing-setting/],
    ["<struts-config/>", /^1 error unknown-element/],
  ])("are reported with their line: %#", (xml, problem) => {
    expect(problemsIn(xml)).toEqual([expect.stringMatching(problem)]);
  });
});
