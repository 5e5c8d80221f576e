import { describe, expect, it } from "vitest";
import { sampleApplication } from "../struts/fixtures/sample-application.js";

const { add, client, problemsOf, render } = await sampleApplication();

/** What the tags write between the form's own. */
async function inForm(attributes, source, query, action) {
  const html = await render(`<html:form action="/save" ${attributes}>${source}</html:form>`, query, action);
  return /^<form[^>]*>(.*)<\/form>$/s.exec(html)[1];
}

describe("HTML5", () => {
  it.each([
    [
      '<html:text property="customer" type="email" required="true" placeholder="a &amp; b" styleClass="c" autocomplete="off"/>',
      '<input type="email" name="customer" value="Ann" class="c" autocomplete="off" required="required" placeholder="a &amp; b">',
    ],
    [
      '<html:text property="quantity" type="number" min="0" step="${two}" required="${not yes}" autofocus="autofocus"/>',
      '<input type="number" name="quantity" value="2" autofocus="autofocus" min="0" step="2">',
    ],
    [
      '<html:textarea property="customer" maxlength="9" data-a="${awkward}" aria-label="<x>"/>',
      '<textarea name="customer" maxlength="9" data-a="&lt;b&gt;&quot;Tom&quot; &amp; &#39;Jo&#39;&lt;/b&gt;" aria-label="<x>">Ann</textarea>',
    ],
    [
      '<html:file property="attachment" multiple="true"/>',
      '<input type="file" name="attachment" value="" multiple="multiple">',
    ],
    [
      '<html:cancel formnovalidate="true"/>',
      '<input type="submit" name="org.apache.struts.taglib.html.CANCEL" value="Cancel" onclick="bCancel=true;" formnovalidate="formnovalidate">',
    ],
    [
      '<html:link href="a" rel="noopener" aria-current="page">b</html:link>',
      '<a href="a" rel="noopener" aria-current="page">b</a>',
    ],
    ['<html:img src="a" loading="lazy" role="none"/>', '<img src="a" loading="lazy" role="none">'],
    [
      '<html:select property="colour" data-n="1"><html:option value="a" hidden="true" titleKey="title"/><html:options name="noList" data-n="2"/></html:select>',
      '<select name="colour" data-n="1"><option value="a" title="Order desk" hidden="hidden">a</option></select>',
    ],
    [
      '<nested:text property="customer" data-n="${two}"/>',
      '<input type="text" name="customer" value="Ann" data-n="2">',
    ],
  ])("%s", async (source, expected) => {
    expect(await inForm("", source)).toBe(expected);
  });

  it.each([
    ["date", "2024-03-05"],
    ["month", "2024-03"],
    ["time", "14:07:09"],
    ["datetime-local", "2024-03-05T14:07:09"],
  ])("shows a date as an input of type %s needs it", async (type, expected) => {
    const bean = '<% request.setAttribute("b", { at: request.getAttribute("moment") }); %>';
    expect(await render(`${bean}<html:text name="b" property="at" type="${type}"/>`)).toContain(`value="${expected}"`);
  });

  it("leaves out seconds that are zero", async () => {
    const bean = '<% request.setAttribute("b", { at: new Date(0) }); %>';
    expect(await render(`${bean}<html:text name="b" property="at" type="time"/>`)).toContain('value="00:00"');
  });

  it("still reports an unknown attribute or type", async () => {
    expect(await problemsOf('<html:text property="a" placeholdr="b" type="submit"/>')).toEqual([
      expect.stringContaining('Did you mean "placeholder"?'),
      expect.stringContaining('cannot be "submit"'),
    ]);
  });
});

describe("html:label", () => {
  it.each([
    ['<html:label property="colour" key="title"/>', '<label for="colour">Order desk</label>'],
    ['<html:label for="x" key="title"> * </html:label>', '<label for="x">Order desk *</label>'],
    [
      '<html:label property="customer" errorStyleClass="bad">Name</html:label>',
      '<label for="customer" class="bad">Name</label>',
    ],
    [
      '<html:label property="gift"><html:checkbox property="gift"/> Gift</html:label>',
      '<label><input type="checkbox" name="gift" value="on" checked="checked"> Gift</label>',
    ],
    [
      '<nested:iterate property="items" length="1"><nested:label property="count">N</nested:label></nested:iterate>',
      '<label for="items[0].count">N</label>',
    ],
  ])("%s", async (source, expected) => {
    expect(await inForm("", source)).toBe(expected);
  });
});

describe("fields tied to their errors", () => {
  it("gives the fields of an accessible form ids, and points those with errors at them", async () => {
    const source =
      '<html:text property="product.label"/><html:errors property="product.label" header="" footer="" prefix="" suffix="" element="span"/><html:text property="colour"/><html:errors property="colour"/>';
    expect(await inForm('accessible="true"', source)).toBe(
      '<input type="text" name="product.label" value="Table" id="product.label" aria-invalid="true" aria-describedby="product.label-errors">' +
        '<span id="product.label-errors">Label is needed.</span>' +
        '<input type="text" name="colour" value="green" id="colour">',
    );
  });

  it("keeps the author's id and description, and gives none to fields that share a name", async () => {
    const source =
      '<html:text property="customer" styleId="who" aria-describedby="hint" aria-invalid="false"/><html:radio property="colour" value="red"/>';
    expect(await inForm('accessible="true"', source)).toBe(
      '<input type="text" name="customer" value="Ann" id="who" aria-invalid="true" aria-describedby="hint customer-errors">' +
        '<input type="radio" name="colour" value="red">',
    );
  });

  it("ties a single field, and only while it has errors", async () => {
    const source =
      '<html:text property="product.label" errorsId="why"/><html:errors property="product.label" styleId="why" role="alert"/>';
    expect(await inForm("", source)).toBe(
      '<input type="text" name="product.label" value="Table" aria-invalid="true" aria-describedby="why">' +
        '<div id="why" role="alert"><ul class="errors"><li>Label is needed.</li></ul></div>',
    );
    expect(await inForm("", source, "", "show")).toBe('<input type="text" name="product.label" value="Table">');
  });
});

describe("clearUnticked", () => {
  const marksIn = (html) => Array.from(html.matchAll(/name="kingpost\.clear" value="(.*?)"/g), ([, name]) => name);

  it("marks checkboxes and multiple selects, but not those that are disabled or opt out", async () => {
    const source = `<html:checkbox property="gift"/><html:multibox property="toppings" value="ham"/>
      <html:select property="sizes" multiple="true"/><html:select property="colour"/>
      <html:checkbox property="express" disabled="true"/><html:checkbox property="nickname" clearUnticked="false"/>`;
    expect(marksIn(await inForm('clearUnticked="true"', source))).toEqual(["gift", "toppings", "sizes"]);
    expect(marksIn(await inForm('clearUnticked="true" disabled="true"', source))).toEqual([]);
    expect(marksIn(await inForm("", source))).toEqual([]);
  });

  it("clears a property that the browser leaves out", async () => {
    const path = `/show/${add('<html:form action="/save"><html:checkbox property="gift" clearUnticked="true"/></html:form>')}.do`;
    const shown = (await client().get(path)).text;
    expect(shown).toContain("checked");
    expect((await client().post(path, { "kingpost.clear": marksIn(shown)[0] })).text).not.toContain("checked");
  });
});

it("shows text that did not convert as it was typed, unless the field has a value of its own", async () => {
  const source =
    '<html:text property="quantity"/><html:textarea property="quantity"/><html:hidden property="quantity" value="1"/>';
  expect(await inForm("", source, "quantity=%3C12x")).toBe(
    '<input type="text" name="quantity" value="&lt;12x"><textarea name="quantity">&lt;12x</textarea><input type="hidden" name="quantity" value="1">',
  );
});

describe("attributes of Struts 1.1 and 1.2", () => {
  it("lets html:html keep the locale in the session", async () => {
    const source = '<html:html locale="true">${sessionScope["org.apache.struts.action.LOCALE"]}</html:html>';
    const { text } = await client().get(`/pages/${add(source)}.jsp`, { "accept-language": "de-CH" });
    expect(text).toBe('<html lang="de-CH">de_CH</html>');
  });

  it("lets html:form name, make and reset its own bean", async () => {
    const source =
      '<html:form action="/list" name="own" type="demo.OrderForm" scope="request"><html:text property="colour"/></html:form>${requestScope.own.customer}';
    expect(await render(source)).toBe(
      '<form name="own" method="post" action="/app/list.do"><input type="text" name="colour" value="green"></form>Ann',
    );
  });

  it("takes name for page on bean:include", async () => {
    expect(await render('<bean:include id="a" name="/static/fragment.html"/>${a}')).toContain("<p>Open 9 to 5");
  });

  it("takes lowsrc and contextRelative on html:img", async () => {
    const source = '<html:img page="/a" module="/office" contextRelative="true" lowsrc="b"/>';
    expect(await render(source)).toBe('<img src="/app/a" lowsrc="b">');
  });
});

describe("focus", () => {
  async function focused(attributes, elements) {
    const html = await render(`<html:form action="/save" ${attributes}></html:form>`, "q=%3C/script%3E");
    const [, script] = /<script.*?>(.*?)<\/script>/s.exec(html);
    let result = null;
    const field = (id, checked = false) => ({ checked, focus: () => (result = id) });
    new Function("document", script)({ forms: { orderForm: { elements: elements(field) } } });
    return result;
  }

  it.each([
    ['focus="a"', (field) => ({ a: field("a") }), "a"],
    ['focus="a"', (field) => ({ a: [field(0), field(1, true)] }), 1],
    ['focus="a"', (field) => ({ a: [field(0), field(1)] }), 0],
    ['focus="a" focusIndex="1"', (field) => ({ a: [field(0), field(1)] }), 1],
    ['focus="missing"', () => ({}), null],
    ['focus="${param.q}"', (field) => ({ "</script>": field("odd") }), "odd"],
  ])("%s", async (attributes, elements, expected) => {
    expect(await focused(attributes, elements)).toBe(expected);
  });
});
