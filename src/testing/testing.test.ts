import { expect, it, onTestFinished } from "vitest";
import { actionFile, classFile, strutsConfig } from "../../test/support/actions.js";
import { writeFolder } from "../../test/support/server.js";
import { startApp } from "./index.js";

const CONTROLS = `<input name="text" value="a &amp; b"><input name="off" value="x" disabled>
  <textarea name="area">\none\ntwo</textarea><input type="checkbox" name="box" checked>
  <input type="radio" name="size" value="S"><input type="radio" name="size" value="M">
  <select name="term"><option value="0">Now<option value="30">In a month</select>
  <input type="submit" name="save" value="Save"><button name="do" value="drop">Delete</button>`;

async function visit(page, charset = "UTF-8") {
  const echo = `response.setContentType("text/plain;charset=UTF-8");
    say([...request.getParameterMap()].map(([name, values]) => name + "=" + JSON.stringify(values)).join(" "));
    if (form.doc) say(" " + form.doc + ":" + (await form.doc.getFileData()));`;
  const folder = writeFolder({
    ...actionFile("Echo", echo),
    ...classFile("Form", "extends kp.ActionForm { doc: kp.FormFile | null = null; }"),
    ...strutsConfig(
      '<action path="/echo" type="demo.Echo" name="f" scope="request"/>',
      '<form-beans><form-bean name="f" type="demo.Form"/></form-beans>',
    ),
    "webapp/docs/index.jsp": `<%@ page contentType="text/html;charset=${charset}" %>${page}`,
  });
  const app = await startApp(folder, { contextPath: "/app" });
  onTestFinished(app.close);
  return app.visitor().get("/docs");
}

it("sends what a browser would for a form that is left as it is", async () => {
  const page = await visit(`<form method="post" action="../echo.do">${CONTROLS}</form>`);
  expect(page.path).toBe("/docs/");
  expect((await page.form().submit()).html).toBe(
    'text=["a & b"] area=["one\\r\\ntwo"] box=["on"] term=["0"] save=["Save"]',
  );
});

it("fills in each kind of control, in the page's charset", async () => {
  const page = await visit(`<form method="post" action="/app/echo.do">${CONTROLS}</form>`, "Shift_JIS");
  const form = page.form().fill({ text: "商品", area: 7, box: false, size: "M", term: "In a month" });
  expect((await form.submit("Delete")).html).toBe('text=["商品"] area=["7"] size=["M"] term=["30"] do=["drop"]');
});

it("uploads a file", async () => {
  const page = await visit(
    '<form method="post" enctype="multipart/form-data" action="../echo.do"><input type="file" name="doc"></form>',
  );
  const answer = await page
    .form()
    .fill({ doc: new File(["hello"], "a.txt") })
    .submit();
  expect(answer.text()).toBe("a.txt:hello");
});

it("reads visible text and follows links", async () => {
  const page = await visit('<script>no</script><table><tr><td>1<td><a href="../echo.do?id=7">E<b>dit</b></a></table>');
  expect([page.text(), page.texts("td")]).toEqual(["1 Edit", ["1", "Edit"]]);
  expect((await page.follow("Edit")).text()).toBe('id=["7"]');
});

it("says what there is when a name is wrong", async () => {
  const page = await visit(`<form>${CONTROLS}</form><a href="/x">Home</a>`);
  expect(() => page.form().fill({ txet: "" })).toThrow('There is no field "txet". Did you mean "text"?');
  expect(() => page.form().fill({ term: "next year" })).toThrow('There are: "0", "Now", "30", "In a month".');
  await expect(page.follow("Invoices")).rejects.toThrow('There are: "Home".');
});
