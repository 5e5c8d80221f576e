import { expect, it } from "vitest";
import { classFile, strutsConfig } from "../../test/support/actions.js";
import { serveFiles } from "../../test/support/server.js";

const handler = (head) =>
  `${head}(mapping: kp.ActionMapping, form, request, response) { response.getWriter().print("ran"); }`;

it("dispatches only to public methods with the signature of execute", async () => {
  const members = `${["save", "private purge", "protected audit", "static make", "#wipe"].map(handler).join("\n")}
    deleteAll() {} deleteOne(id: number) {} helper(mapping: kp.ActionMapping, request: kp.HttpRequest) {}`;
  const files = {
    ...classFile("Go", `extends kp.DispatchAction { ${members} }`),
    ...strutsConfig('<action path="/go" type="demo.Go" parameter="do"/>'),
  };
  const client = (await serveFiles(files)).client();
  expect((await client.get("/go.do?do=save")).text).toBe("ran");
  for (const name of [
    "purge",
    "audit",
    "make",
    "%23wipe",
    "deleteAll",
    "deleteOne",
    "helper",
    "unspecified",
    "__proto__",
  ]) {
    expect((await client.get(`/go.do?do=${name}`)).status, name).toBe(404);
  }
});

it.each([
  ["ActionDispatcher(this)", "", "method=save"],
  ["ActionDispatcher(this, kp.ActionDispatcher.MAPPING_FLAVOR)", "save", ""],
  ["EventActionDispatcher(this)", "store=save", "store.x=1"],
])("dispatches through %s", async (dispatcher, parameter, query) => {
  const files = {
    ...classFile(
      "Go",
      `extends kp.Action { execute(...all) { return new kp.${dispatcher}.execute(...all); } ${handler("save")} }`,
    ),
    ...strutsConfig(`<action path="/go" type="demo.Go" parameter="${parameter}"/>`),
  };
  expect((await (await serveFiles(files)).client().get(`/go.do?${query}`)).text).toBe("ran");
});

it("does not let SwitchAction's page lead into a private folder", async () => {
  const client = (
    await serveFiles(strutsConfig('<action path="/go" type="org.apache.struts.actions.SwitchAction"/>'))
  ).client();
  for (const page of [
    "/WEB-INF/struts-config.xml",
    "WEB-INF/struts-config.xml",
    "/a/../%2557EB-INF/struts-config.xml",
  ]) {
    expect((await client.get(`/go.do?prefix=&page=${page}`)).status, page).toBe(404);
  }
});
