import { describe, expect, it } from "vitest";
import { writeFolder } from "../../test/support/server.js";
import { BUILT_INS } from "../app/built-ins.js";
import { ownMembersOf } from "../beans/declarations.js";
import { Action } from "../controller/action.js";
import { className } from "../values/class-names.js";
import { ClassLoader } from "./class-loader.js";

const loaderOf = (files) => new ClassLoader(writeFolder(files), BUILT_INS);

describe("finding classes", () => {
  it("looks in src, then in WEB-INF, and gives the running Kingpost to imports", async () => {
    const classes = loaderOf({
      "src/a/One.ts": 'import { Action } from "kingpost"; export class One extends Action { static Inner = class {} }',
      "webapp/WEB-INF/classes/a/One.ts": "export class One {}",
      "webapp/WEB-INF/src/a/Two.js": "export class Two {}",
    });
    const One = await classes.load("a.One");
    expect(new One()).toBeInstanceOf(Action);
    expect(await classes.load("a.One$Inner")).toBe(One.Inner);
    expect(className(await classes.load("a.Two"))).toBe("a.Two");
  });

  it("takes no path for a name", async () => {
    const classes = loaderOf({ "Secret.ts": "export class Secret {}", "src/a/One.ts": "export class One {}" });
    for (const name of ["../Secret", "...Secret", "a/One", "constructor"])
      expect(await classes.load(name)).toBeUndefined();
  });

  it("gives each application modules of its own", async () => {
    const folder = writeFolder({ "src/One.ts": "export class One {}" });
    const [first, second] = await Promise.all([1, 2].map(() => new ClassLoader(folder, BUILT_INS).load("One")));
    expect(first).not.toBe(second);
  });
});

describe("evaluation", () => {
  it("lets a class hold an instance of its own subclass, whichever is asked for first", async () => {
    const files = {
      "src/Base.ts": 'import { Sub } from "./Sub.js"; export class Base { static special = () => new Sub(); }',
      "src/Sub.ts": 'import { Base } from "./Base.js"; export class Sub extends Base {}',
    };
    for (const first of ["Base", "Sub"]) {
      const classes = loaderOf(files);
      await classes.load(first);
      expect((await classes.load("Base")).special()).toBeInstanceOf(await classes.load("Sub"));
    }
  });

  it("runs a module at its first use, or at once if it is imported for its effect", async () => {
    const One = await loaderOf({
      "src/One.ts": `import "./eager.js"; import { broken } from "./broken.js"; import { seen } from "./seen.js";
        export class One { static seen = seen; static use = () => broken; }`,
      "src/eager.ts": 'import { seen } from "./seen.js"; seen.push("eager");',
      "src/seen.ts": "export const seen = [];",
      "src/broken.ts": 'export const broken = 1; throw new Error("on use");',
    }).load("One");
    expect(One.seen).toEqual(["eager"]);
    expect(One.use).toThrow("on use");
  });

  it("traces an error to its line in the source", async () => {
    const classes = loaderOf({
      "src/One.ts": 'type A = 1;\n\nexport class One {\n  fail(): A { throw new Error("x"); }\n}',
    });
    const One = await classes.load("One");
    const error = await Promise.resolve()
      .then(() => new One().fail())
      .catch((thrown) => thrown);
    expect(classes.modules.originOf(error)).toMatchObject({ source: { name: "src/One.ts" }, line: 4 });
  });

  it("reports the problems of all imported files at once", async () => {
    const classes = loaderOf({
      "src/One.ts": 'import { a } from "./Two.js";\nimport { b } from "./Thre.js";\nexport const One = [a, b];',
      "src/Two.ts": "export class Two {\n  a = ;\n}",
      "src/Three.ts": "",
    });
    const { diagnostics } = await classes.load("One").catch((error) => error);
    expect(diagnostics).toMatchObject([
      { code: "missing-module", file: "src/One.ts", line: 2, message: expect.stringContaining('"./Three.js"?') },
      { code: "syntax-error", file: "src/Two.ts", line: 2, excerpt: "  a = ;" },
    ]);
  });
});

it("records the types and the visibility that TypeScript erases", async () => {
  const classes = loaderOf({
    "src/Line.ts": "export class Line {}",
    "src/Form.ts": `import type { int } from "kingpost"; import type { Line } from "./Line.js";
      type State = "draft" | "sent";
      export class Form {
        age: int | null = null; readonly lines: Line[] = []; private secret = ""; state?: State;
        constructor(protected id: string) {}
        async getTotal(): Promise<number> { return 0; }
        byId = new Map<int, Line>();
      }`,
  });
  const members = ownMembersOf(await classes.load("Form"));
  expect(members).toMatchObject([
    { name: "age", type: { name: "int", nullable: true } },
    { name: "lines", readonly: true, type: { name: "Array" } },
    { name: "secret", hidden: true },
    { name: "state", type: { literals: ["draft", "sent"], nullable: true } },
    { name: "id", kind: "field", hidden: true },
    { name: "constructor", static: true, hidden: true, parameters: [{ name: "string" }] },
    { name: "getTotal", kind: "method", type: { name: "number" } },
    { name: "byId", type: { name: "Map", arguments: [{ name: "int" }, { name: "Line" }] } },
  ]);
  expect(members[1].type.arguments[0].resolve()).toBe(await classes.load("Line"));
});
