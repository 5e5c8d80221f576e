import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FOLDER } from "./setting.js";

const read = (path) => readFileSync(join(FOLDER, path), "utf8");
const pages = readdirSync(join(FOLDER, "webapp"), { recursive: true }).filter((path) => /\.(jsp|tag)$/.test(path));

test("both bundles have the same keys", () => {
  const keysOf = (name) => read(`src/invoices/${name}.properties`).match(/^[\w.]+(?==)/gm);
  expect(keysOf("Messages_de")).toEqual(keysOf("Messages"));
});

test.each(pages)("%s has no scriptlet and no text of its own", (path) => {
  const source = read(`webapp/${path}`).replace(/<%--.*?--%>|<%@.*?%>|\$\{.*?\}/gs, "");
  expect(source).not.toContain("<%");
  const withoutMarkup = source.replace(/<\w+:[^<>]*>/g, "").replace(/<[^<>]*>/g, "");
  expect(withoutMarkup.trim()).toBe("");
});
