import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInBrowser, launchBrowser } from "./support/browser.js";
import { serveValidated, validation, variable } from "./support/validation.js";

const TAGLIB = '<%@ taglib uri="http://struts.apache.org/tags-html" prefix="html" %>';

function formPage(controls, script = '<html:javascript formName="orderForm"/>', method = "validateOrderForm") {
  return `${TAGLIB}<%@ page pageEncoding="UTF-8" %><!doctype html><form name="orderForm" id="other" action="save.do" method="post" onsubmit="return ${method}(this)">
    ${controls}<button id="save">Save</button><button id="cancel" onclick="bCancel=true">Cancel</button></form>${script}`;
}

describeInBrowser("html:javascript", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function open(app, jsp) {
    const served = await serveValidated({ ...app, files: { ...app.files, "webapp/form.jsp": jsp } });
    const page = await browser.newPage({ timezoneId: "Europe/Berlin", locale: "de-DE" });
    const alerts = [];
    const errors = [];
    page.on("dialog", (dialog) => alerts.push(dialog.message()) && dialog.accept());
    page.on("pageerror", (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(`${served.url}/form.jsp`);
    const submit = async (button = "#save") => {
      await page.click(button);
      return alerts.splice(0);
    };
    const answer = () => page.waitForURL(/save\.do/).then(() => page.textContent("body"));
    return { served, page, submit, answer };
  }

  const rules = `<field property="name" depends="required"/><field property="mail" depends="required,email"/>`;
  const inputs = '<input name="name"><input name="mail">';

  test("stops at the first rule that fails, focuses its first field, and lets a good form through", async () => {
    const { page, submit, answer } = await open({ rules }, formPage(inputs));
    expect(await submit()).toEqual(["name is required.\nmail is required."]);
    await page.keyboard.type("Ann");
    await page.fill("[name=mail]", "ann");
    expect(await submit()).toEqual(["mail must be an email address."]);
    expect(await page.evaluate("document.activeElement.name")).toBe("mail");
    await page.fill("[name=mail]", "ann@example.org");
    expect(await submit()).toEqual([]);
    expect(await answer()).toBe("saved");
  });

  test("bCancel skips the checks", async () => {
    const { submit, answer } = await open({ rules }, formPage(inputs));
    expect(await submit("#cancel")).toEqual([]);
    expect(await answer()).toBe("name is required.|mail is required.|");
  });

  test("without stopOnFirstError every rule speaks", async () => {
    const plugInProperties = '<set-property property="stopOnFirstError" value="false"/>';
    const { submit } = await open(
      { rules, plugInProperties },
      formPage('<input name="name"><input name="mail" value="x">'),
    );
    expect(await submit()).toEqual(["name is required.", "mail must be an email address."]);
  });

  test("gives the server's verdict on every value", async () => {
    const samples = {
      mask: [variable("mask", "(?i)^[[:alpha:]]\\w+$"), "Größe", "1a"],
      date: [variable("datePatternStrict", "dd MMM yyyy HH:mm"), "31 Mar 2024 02:30", "29 Feb 2023 12:00"],
      longRange: [variable("min", "1") + variable("max", "9007199254740992"), "9007199254740992", "9007199254740993"],
      double: ["", "1e3", "1,5"],
      url: ["", "http://example.org/a", "http://example.org//a"],
      creditCard: ["", "4111111111111111", "4111111111111112"],
      maxlength: [variable("maxlength", "3"), "a\n", "a\nb"],
      validwhen: [variable("test", "(*this* > limit)"), "10", "8"],
      requiredif: [variable("field[0]", "limit") + variable("fieldTest[0]", "NOTNULL"), "a", ""],
    };
    const entries = Object.entries(samples);
    const { served, page } = await open(
      {
        rules: entries.map(([rule, [vars]]) => `<field property="${rule}" depends="${rule}">${vars}</field>`).join(""),
      },
      formPage(
        `<input name="limit" value="9">${entries.map(([rule, [, good]]) => `<textarea name="${rule}">${good}</textarea>`).join("")}`,
      ),
    );
    const verdicts = async () => {
      const body = await page.evaluate(
        `String(new URLSearchParams(new FormData(document.forms[0]))).replaceAll("%0A", "%0D%0A")`,
      );
      return [
        await page.evaluate("validateOrderForm(document.forms[0])"),
        (await served.client().post("/save.do", body)).text === "saved",
      ];
    };
    expect(await verdicts()).toEqual([true, true]);
    for (const [rule, [, good, bad]] of entries) {
      await page.fill(`[name=${rule}]`, bad);
      expect([rule, ...(await verdicts())]).toEqual([rule, false, false]);
      await page.fill(`[name=${rule}]`, good);
    }
  });

  test("reads boxes, lists and rows, and leaves to the server what it cannot see", async () => {
    const required = ["terms", "colour", "size", "absent", "disabled"].map(
      (name) => `<field property="${name}" depends="required"/>`,
    );
    const { page, submit } = await open(
      {
        rules: `${required.join("")}<field property="qty" indexedListProperty="lines" depends="required"/>
          <field property="elements" depends="validwhen">${variable("test", "(gift == 'false')")}</field>`,
      },
      formPage(`<input type="checkbox" name="terms"><input type="radio" name="colour" value="a"><input type="radio" name="colour" value="b" checked>
        <select name="size"><option value="">-<option>L</select><input name="disabled" disabled><input name="elements">
        <input type="checkbox" name="gift"><input name="lines[0].qty" value="1"><input name="lines[1].qty">`),
    );
    expect(await submit()).toEqual(["terms is required.\nsize is required.\nqty is required."]);
    await page.check("[name=terms]");
    await page.selectOption("[name=size]", "L");
    expect(await submit()).toEqual(["qty is required."]);
    expect(await page.evaluate("document.activeElement.name")).toBe("lines[1].qty");
    await page.keyboard.type("2");
    expect(await submit()).toEqual([]);
  });

  test("takes a method, a page, and the rules from a script of their own", async () => {
    const { submit } = await open(
      {
        rules:
          '<field property="name" page="1" depends="required"/><field property="mail" page="2" depends="required"/>',
        messages: String.raw`errors.required=</script><!-- "{0}" \u4e2d`,
        files: {
          "webapp/rules.jsp": `${TAGLIB}<%@ page contentType="text/javascript" %><html:javascript dynamicJavascript="false"/>`,
        },
      },
      formPage(
        inputs,
        '<html:javascript formName="orderForm" page="2" method="check" staticJavascript="false" src="rules.jsp"/>',
        "check",
      ),
    );
    expect(await submit()).toEqual(['</script><!-- "{0}" 中']);
  });

  test("works with rules that the page brings along in Struts' manner", async () => {
    const own = `<script>function validateRequired(form) { alert(Object.values(new orderForm_required()).map((field) => field[0])); }</script>`;
    const { submit } = await open(
      { rules: `${rules}<field property="qty" indexedListProperty="lines" depends="required"/>` },
      formPage(inputs, `${own}<html:javascript formName="orderForm" staticJavascript="false"/>`),
    );
    expect(await submit()).toEqual(["name,mail"]);
  });

  test("a page can show the failures of all rows itself", async () => {
    const listener = `<script>addEventListener("kingpost:invalid", (event) => { event.preventDefault(); window.seen = event.detail.failures; })</script>`;
    const { page, submit } = await open(
      { rules: '<field property="qty" indexedListProperty="lines" depends="required"/>' },
      formPage(
        `<input name="lines[0].qty"><input name="lines[1].qty" value="1"><input name="lines[2].qty">${listener}`,
      ),
    );
    expect(await submit()).toEqual([]);
    expect(await page.evaluate("seen")).toEqual([
      { name: "lines[0].qty", message: "qty is required." },
      { name: "lines[2].qty", message: "qty is required." },
    ]);
  });

  test("a form that is named for a path takes the name of the mapping's form", async () => {
    const byPath = validation(rules).replace('name="orderForm"', 'name="/save"');
    const { page, submit } = await open(
      { rules: byPath },
      formPage(inputs, '<html:xhtml/><html:javascript formName="/save"/>'),
    );
    expect(await submit()).toEqual(["name is required.\nmail is required."]);
    expect(await page.evaluate("validateRequired(document.forms[0])")).toBe(false);
  });

  test.each([
    ["1.3", `eval("new " + jcv_retrieveFormName(form) + "_same()")`],
    ["1.1", "new same()"],
  ])("runs the script of an application's own rule, written for Struts %s", async (_version, list) => {
    const global = `<validator name="same" classname="Rules" method="validateSame" methodParams="" msg="errors.same"><javascript><![CDATA[
      function validateSame(form) {
        var fields = ${list};
        for (var x in fields) {
          var field = form[fields[x][0]];
          if (trim(field.value) == form[fields[x][2]("other")].value) continue;
          jcv_handleErrors([fields[x][1]], field);
          return false;
        }
        return true;
      }]]></javascript></validator>`;
    const { page, submit, answer } = await open(
      {
        rules: validation(`<field property="mail" depends="same">${variable("other", "name")}</field>`, global),
        messages: "errors.same=They differ.",
        files: { "src/Rules.ts": "export class Rules { static validateSame() { return true; } }" },
      },
      formPage('<input name="name" value="a"><input name="mail">'),
    );
    expect(await submit()).toEqual(["They differ."]);
    await page.keyboard.type("a");
    await submit();
    expect(await answer()).toBe("saved");
  });
});

test("the script is ASCII, cannot end its element, and holds only the rules that are used", async () => {
  const scriptFor = async (rules) => {
    const files = { "webapp/rules.jsp": `${TAGLIB}<html:javascript dynamicJavascript="false"/>` };
    return (await (await serveValidated({ rules, files })).client().get("/rules.jsp")).text;
  };
  const all = await scriptFor(
    '<field property="a" depends="required,mask,date,integer,email,url,creditCard,validwhen,requiredif"/>',
  );
  expect(all).not.toMatch(/[^\n -~\t]|<\/script|<!--|\]\]>/);
  expect(all).toContain("datePatternStrict");
  expect(await scriptFor('<field property="a" depends="required"/>')).not.toContain("datePatternStrict");
});
