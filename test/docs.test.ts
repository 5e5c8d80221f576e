import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { startApp } from "kingpost/testing";
import { expect, it, onTestFinished } from "vitest";
import { generate } from "../src/scaffold/generate.js";
import { init } from "../src/scaffold/init.js";
import { writeFolder } from "./support/server.js";

const PAGES = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...readdirSync("examples").map((name) => `examples/${name}/README.md`),
].filter(existsSync);

/** A sample has a path if one stands alone on the line above it. */
function samplesOf(page: string) {
  const blocks = readFileSync(page, "utf8").matchAll(/(?:^`([\w/.-]+)`\n\n)?^```(\w+)\n(.*?)^```$/gms);
  return Array.from(blocks, ([, path, language, text]) => ({ path, language, text }));
}

it("the TypeScript samples compile", () => {
  const samples = PAGES.flatMap((page) =>
    samplesOf(page)
      .filter(({ language }) => language === "ts")
      .map(({ path, text }, index) => [`${page}/${path ?? `sample${index + 1}.ts`}`, text]),
  );
  const paths = {
    kingpost: [resolve("src/index.ts")],
    "kingpost/tags": [resolve("src/pages/tags/index.ts")],
    "kingpost/*": [resolve("src/*/index.ts")],
  };
  const tsconfig = {
    extends: resolve("tsconfig.json"),
    compilerOptions: { noEmit: true, rootDir: "/", paths },
    include: ["."],
    exclude: ["node_modules"],
  };
  const folder = writeFolder({
    ...Object.fromEntries(samples),
    "package.json": '{"type":"module"}',
    "tsconfig.json": JSON.stringify(tsconfig),
  });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  const { status, stdout } = spawnSync("npx", ["tsc", "-p", folder], { encoding: "utf8" });
  expect(samples.length).toBeGreaterThan(10);
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

it.each(PAGES)("the links of %s lead somewhere", (page) => {
  const links = readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([\w-]+))?\)/g);
  const broken = Array.from(links).filter(([, path, anchor]) => {
    const target = path === "" ? page : join(dirname(page), path);
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

function anchorsOf(page: string): string[] {
  const anchors = readFileSync(page, "utf8").matchAll(/^#+ (.*)$|<a id="(.*?)">/gm);
  return Array.from(
    anchors,
    ([, heading, id]) =>
      id ??
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
  );
}

it("the tutorial gives a working guest book", async () => {
  const folder = writeFolder({});
  init(folder);
  await generate("form", "Entry", folder);
  await generate("action", "Sign", folder);
  const config = join(folder, "webapp/WEB-INF/struts-config.xml");
  for (const { path, language, text } of samplesOf("docs/tutorial.md")) {
    if (path) writeFileSync(join(folder, path), text);
    if (language === "properties") appendFileSync(join(folder, "src/starter/Messages.properties"), text);
    if (language === "xml")
      writeFileSync(config, readFileSync(config, "utf8").replace(/<action path="\/sign".*?<\/action>/s, text));
  }
  const app = await startApp(folder);
  onTestFinished(app.close);
  const form = (await app.visitor().get("/book.do")).form("entryForm");
  expect((await form.fill({ stars: "4x" }).submit()).form("entryForm").value("stars")).toBe("4x");
  await form.fill({ name: "<b>Ann", stars: 4 }).submit();
  const again = await form.submit();
  expect([again.texts("li"), again.text(".error")]).toEqual([
    ["<b>Ann gives 4 stars."],
    expect.stringContaining("already"),
  ]);
});

it("docs/errors.md lists every code; run this test with --update after changing one", async () => {
  const areas = readdirSync("src").filter((area) => existsSync(`src/${area}/problems.ts`));
  const meanings = new Map<string, string[]>();
  for (const area of areas) {
    const { problems } = await import(`../src/${area}/problems.ts`);
    for (const [code, meaning] of Object.entries<string>(problems?.meanings ?? {})) {
      meanings.set(code, [...(meanings.get(code) ?? []), meaning.replaceAll("<", "&lt;").replaceAll("|", "\\|")]);
    }
  }
  const rows = [...meanings.keys()].sort().map((code) => `| \`${code}\` | ${meanings.get(code).join(" ")} |\n`);
  const introduction = readFileSync("docs/errors.md", "utf8").split(/(?<=\| --- \|\n)/)[0];
  await expect(introduction + rows.join("")).toMatchFileSnapshot("../docs/errors.md");
});
