import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { writeFolder } from "../../../test/support/server.js";
import { encode } from "../../text/charsets.js";
import { migrateFiles, migrateWeb } from "../fixtures/project.js";
import { migrate } from "../migrate.js";
import { findLayout } from "./find-layout.js";
import { copiedFiles } from "./write-project.js";

const CLASS = "package demo; public class A {}";

function layoutOf(paths: string[], options = {}, contents = {}) {
  const files = Object.fromEntries(paths.map((path) => [path, path.endsWith(".java") ? CLASS : ""]));
  return findLayout(writeFolder({ ...files, ...contents }), options);
}

describe("the layout", () => {
  it.each([
    [
      "Maven",
      "src/main/webapp",
      "src/main/java",
      "src/main/resources",
      ["target/app/WEB-INF/web.xml", "src/test/java/demo/T.java"],
    ],
    ["Eclipse", "WebContent", "src", "src", ["build/classes/demo/M.properties"]],
    ["NetBeans", "web", "src/java", "src/java", ["build/web/WEB-INF/web.xml", "test/demo/T.java"]],
    ["MyEclipse", "WebRoot", "src", "src", ["WebRoot/WEB-INF/classes/demo/A.class", "WebRoot/WEB-INF/lib/struts.jar"]],
    ["a bare web root", "webapp", "webapp/WEB-INF/src", "webapp/WEB-INF/src", []],
    ["a web root that is the project", ".", "WEB-INF/classes", "WEB-INF/classes", []],
  ])("of %s is found", (_, web, java, resources, leftOut) => {
    const [webXml, source, bundle] = [
      join(web, "WEB-INF/web.xml"),
      `${java}/demo/A.java`,
      `${resources}/demo/M.properties`,
    ];
    const layout = layoutOf([webXml, source, bundle, ...leftOut]);
    expect(layout.javaFiles).toEqual([source]);
    expect(Object.fromEntries(copiedFiles(layout))).toEqual({
      [webXml]: "webapp/WEB-INF/web.xml",
      [bundle]: "src/demo/M.properties",
    });
  });

  it("keeps a package that is named like a build or test folder", () => {
    const layout = layoutOf(
      ["web/WEB-INF/web.xml"],
      {},
      { "src/lab/test/build/A.java": "/* x */ package lab.test.build; class A {}" },
    );
    expect(layout.javaFiles).toEqual(["src/lab/test/build/A.java"]);
  });

  it("takes a POM's modules, and leaves out other builds", () => {
    const paths = [
      "web/pom.xml",
      "web/w/WEB-INF/web.xml",
      "core/pom.xml",
      "core/src/demo/A.java",
      "next/pom.xml",
      "next/src/demo/B.java",
    ];
    expect(layoutOf(paths, {}, { "pom.xml": "<module>core</module><module>web</module>" }).javaFiles).toEqual([
      "core/src/demo/A.java",
    ]);
  });

  it("needs a flag when there are two web roots", () => {
    const paths = ["shop/WEB-INF/web.xml", "admin/WEB-INF/web.xml", "a/demo/A.java", "b/demo/A.java"];
    expect(() => layoutOf(paths)).toThrow("several web roots: admin, shop. Choose one with --web-root.");
    expect(layoutOf(paths, { webRoot: "shop/", sources: ["b"] })).toMatchObject({
      webRoot: "shop",
      javaFiles: ["b/demo/A.java"],
    });
    expect(() => layoutOf(paths, { webRoot: "shops" })).toThrow('no folder "shops"');
  });

  it("needs a web root", () => {
    expect(() => layoutOf(["src/demo/A.java"])).toThrow('No folder of the project holds a "WEB-INF"');
  });
});

describe("the output folder", () => {
  const project = { "web/WEB-INF/web.xml": "<web-app/>" };

  it("must be empty", async () => {
    const out = writeFolder({ "notes.txt": "mine" });
    await expect(migrate(writeFolder(project), out)).rejects.toThrow("is not empty");
    expect(readdirSync(out)).toEqual(["notes.txt"]);
  });

  it("must be outside the project, also by way of a link", async () => {
    const source = writeFolder(project);
    const link = join(writeFolder({}), "link");
    symlinkSync(source, link);
    await expect(migrate(source, join(source, "out"))).rejects.toThrow("inside the project");
    await expect(migrate(source, join(link, "a/out"))).rejects.toThrow("inside the project");
    expect(readdirSync(source)).toEqual(["web"]);
  });

  it("decodes input as Latin-1 for code that repairs it", async () => {
    const repair =
      'package demo; class A { String f(String s) throws Exception { return new String(s.getBytes("ISO8859_1"), "GBK"); } }';
    expect((await migrateWeb({ "src/demo/A.java": repair })).read("kingpost.config.ts")).toContain(
      'requestEncoding: "ISO-8859-1"',
    );
    expect(existsSync(join((await migrateWeb({ "src/demo/A.java": CLASS })).out, "kingpost.config.ts"))).toBe(false);
  });
});

describe("a source that is not UTF-8", () => {
  const files = {
    "web/WEB-INF/web.xml": "<web-app/>",
    "src/demo/A.java": encode('package demo; class A { String s = "表示"; }', "Shift_JIS"),
  };

  it.each([
    ["the flag", {}, { encoding: "Shift_JIS" }],
    ["the POM", { "pom.xml": "<project.build.sourceEncoding>Shift_JIS</project.build.sourceEncoding>" }, {}],
    ["the pages", { "web/a.jsp": '<%@ page contentType="text/html; charset=Windows-31J" %>' }, {}],
  ])("is read as %s says", async (_, declaring, options) => {
    const { read, report } = await migrateFiles({ ...files, ...declaring }, options);
    expect(read("src/demo/A.ts")).toContain('"表示"');
    expect(report.review).toEqual([]);
  });

  it("is listed for review if nothing says what it is", async () => {
    expect((await migrateFiles(files)).report.review).toMatchObject([
      { code: "guessed-encoding", file: "src/demo/A.java" },
    ]);
    await expect(migrateFiles(files, { encoding: "klingon" })).rejects.toThrow('The encoding "klingon" is not known.');
  });
});
