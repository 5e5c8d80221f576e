import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { serveFolder } from "../../test/support/server.js";
import { environmentOf } from "../app/environment.js";
import { checkPage } from "./check-page.js";

// fixtures/README.md says how to add a case.
async function start(settings) {
  const folder = join(import.meta.dirname, "fixtures");
  const { app, url, close } = await serveFolder(folder, { logLevels: { root: "silent" }, ...settings });
  afterAll(close);
  const get = async (path, status) => {
    const response = await fetch(`${url}${path}?q=%3Cu%3E&n=2`);
    const body = await response.text();
    expect(response.status, body).toBe(status);
    return body;
  };
  return { get, environment: environmentOf(app.context) };
}

const escaping = await start({});
const unescaping = await start({ escapeOutput: false });
const { webRoot } = escaping.environment;

async function problemsOf(path) {
  const diagnostics = await checkPage(path, escaping.environment);
  await escaping.get(path, 500);
  return diagnostics
    .map((it) => `${it.file}:${it.line}:${it.column} ${it.severity} ${it.code}: ${it.message}\n`)
    .join("");
}

describe.each([
  [".out", (path) => escaping.get(path, 200)],
  [".raw.out", (path) => unescaping.get(path, 200)],
  [".failure", (path) => escaping.get(path, 500)],
  [".problems", problemsOf],
])("%s", (extension, resultOf) => {
  const expectedFile = (path) => webRoot.locate(path.replace(/\.jspx?$/, extension));
  const pages = webRoot.files().filter((path) => /\.jspx?$/.test(path) && existsSync(expectedFile(path)));

  it.each(pages)("%s", async (path) => {
    await expect(await resultOf(path)).toMatchFileSnapshot(expectedFile(path));
  });
});
