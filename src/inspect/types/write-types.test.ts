import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { serveFiles } from "../../../test/support/server.js";
import { shopWith } from "../../../test/support/shop.js";
import { readToDescribe } from "../application/read-application.js";
import { writeTypes } from "./write-types.js";

const USES = `import { ActionError, type ActionMapping, ActionMessage, type DynaActionForm, type DynaForm } from "kingpost";
import type { FlowEngine } from "kingpost/flow";
import { MessagesKeys } from "./MessagesKeys.js";

export function use(mapping: ActionMapping, flows: FlowEngine, any: DynaActionForm, form: DynaForm<"searchForm">, name: string) {
  mapping.findForward("placed");
  mapping.findForward(name);
  mapping.findForward("other" as string);
  mapping.findForward("plased"); // wrong
  mapping.findForward(name ? "home" : "hom"); // wrong
  const messages: ActionMessage[] = [new ActionMessage("order.title", 1, 2), new ActionError(MessagesKeys.ORDER_FAILED)];
  messages.push(new ActionMessage(name), new ActionMessage(\`order.\${name}\`), new ActionMessage("Text", false));
  new ActionMessage("order.titel"); // wrong
  new ActionError("order.titel", name); // wrong
  new ActionMessage(\`ordr.\${name}\`); // wrong
  flows.run("saveOrder");
  flows.run("saveOrdr"); // wrong
  any.set("text", any.get(name));
  any.getString("txt"); // wrong
  form.set("limit", form.get("limit") + 1);
  form.get("limt"); // wrong
  form.set("limit", "ten"); // wrong
}
`;

const TSCONFIG = JSON.stringify({
  extends: resolve("tsconfig.json"),
  compilerOptions: {
    noEmit: true,
    declaration: false,
    rootDir: "/",
    typeRoots: [resolve("node_modules/@types")],
    paths: { kingpost: [resolve("src/index.ts")], "kingpost/*": [resolve("src/*/index.ts")] },
  },
  include: ["src"],
});

test("tsc refuses exactly the wrong keys, forwards, flows and dyna properties", async () => {
  const folder = shopWith(
    ["src/shop/uses.ts", null, USES],
    ["tsconfig.json", null, TSCONFIG],
    ["package.json", null, '{ "type": "module" }'],
  );
  expect(writeTypes(await readToDescribe(folder))).toEqual(["src/kingpost-names.d.ts", "src/shop/MessagesKeys.ts"]);

  const tsc = resolve("node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd: folder, encoding: "utf8" });
  // Kingpost's own source is compiled too, which it is not where Kingpost is installed.
  const refused = Array.from(stdout.matchAll(/^(src\S+)\((\d+),\d+\): error/gm), ([, file, line]) => `${file}:${line}`);
  const wrong = USES.split("\n").flatMap((line, index) =>
    line.endsWith("// wrong") ? `src/shop/uses.ts:${index + 1}` : [],
  );
  expect(refused, stdout).toEqual(wrong);
});

test("a page can use the constants, whatever the keys look like", async () => {
  const bundle = 'a.userName=One\na_user-name=Two\n404.title=Three\nsay\\ "größe"=Four';
  const folder = shopWith(["Messages.properties", null, bundle]);
  writeTypes(await readToDescribe(folder));
  const served = await serveFiles({
    "src/shop/MessagesKeys.ts": readFileSync(join(folder, "src/shop/MessagesKeys.ts")),
    "webapp/index.jsp": `<%@ page import="shop.MessagesKeys" pageEncoding="UTF-8" %><%= [MessagesKeys.A_USER_NAME,
      MessagesKeys.A_USER_NAME_2, MessagesKeys._404_TITLE, MessagesKeys.SAY_GRÖSSE_.length].join(" ") %>`,
  });
  expect(await (await fetch(`${served.url}/index.jsp`)).text()).toBe("a.userName a_user-name 404.title 11");
});

test("a file of the application's own is not overwritten", async () => {
  const folder = shopWith(["src/shop/MessagesKeys.ts", null, "export const mine = 1;"]);
  const application = await readToDescribe(folder);
  expect(() => writeTypes(application)).toThrow("src/shop/MessagesKeys.ts was not written by this command");
  expect(readFileSync(join(folder, "src/shop/MessagesKeys.ts"), "utf8")).toBe("export const mine = 1;");
});
