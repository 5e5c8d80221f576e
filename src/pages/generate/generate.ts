import type { Position } from "../../diagnostics/source-file.js";
import { drive } from "../../values/maybe-async.js";
import type { Plan } from "../analyse/plan.js";
import type { Unit } from "../read/read-unit.js";
import type { Render } from "../runtime/render.js";
import type { CodeWriter } from "./code-writer.js";
import { Generator, type Scripting } from "./generator.js";

/** Notes the place in the page at which an error was thrown, and gives the error back. */
export type Locate = (error: unknown, at: Position) => unknown;

/** The function that generated code declares under `FACTORY`. It takes `CodeWriter.values`. */
export type Factory = (values: Record<string, unknown>, locate: Locate) => Render;

export const FACTORY = "$$factory";

/** Each is worked out only if a script mentions it. */
const IMPLICIT_OBJECTS = {
  pageContext: "$$page",
  jspContext: "$$page",
  request: "$$page.getRequest()",
  response: "$$page.getResponse()",
  session: "$$page.getSession()",
  application: "$$page.getServletContext()",
  config: "$$page.getServletConfig()",
  page: "$$page.getPage()",
  out: "$$page.getOut()",
  exception: "$$page.getException()",
};

/**
 * Writes a unit as one function. Without scripting elements the code is plain JavaScript, and a page is a generator,
 * which makes no promise unless a tag does.
 */
export function generate(unit: Unit, plan: Plan, writer: CodeWriter, scripting: Scripting | undefined): void {
  const isAsync = scripting !== undefined || unit.outline.isTagFile;
  const generator = new Generator(writer, scripting, isAsync);
  for (const declaration of plan.declarations) writer.script(declaration);
  writer.line(
    `;function ${FACTORY}($$values, $$locate) {`,
    `${isAsync ? "async function" : "function*"} render($$page, $$parent) {`,
    `let $$result, $$at = ${writer.refer(unit.outline.main.source.positionAt(0))};`,
  );
  const implicit = Object.entries(IMPLICIT_OBJECTS).filter(([name]) => scripting?.mentions(name));
  writer.line(...implicit.map(([name, value]) => `let ${name} = ${value};`), "try {");
  generator.steps(plan.steps, { isPage: !unit.outline.isTagFile, parent: "$$parent", declared: new Set() });
  writer.line("} catch ($$error) {", "throw $$locate($$error, $$at);", "}");

  // A tag may set a variable that was first declared in a scriptlet's block, which has ended since.
  const fallbacks = [...generator.variables].filter((name) => !Object.hasOwn(IMPLICIT_OBJECTS, name));
  writer.line(...fallbacks.map((name) => `var ${name};`), "}");
  const render = isAsync ? "render" : `(page, parent) => ${writer.refer(drive)}(render(page, parent))`;
  writer.line(`const { ${Object.keys(writer.values).join(", ")} } = $$values;`, `return ${render};`, "}");
}
