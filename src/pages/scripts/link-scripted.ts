import type { Environment } from "../../app/environment.js";
import { ApplicationModule, type Link } from "../../classes/application-module.js";
import { compileModule } from "../../classes/compile-module.js";
import { DiagnosticError, type Report } from "../../diagnostics/diagnostic.js";
import { type Position, SourceFile } from "../../diagnostics/source-file.js";
import type { Plan } from "../analyse/plan.js";
import { CodeWriter } from "../generate/code-writer.js";
import { FACTORY, type Factory, generate } from "../generate/generate.js";
import { codeNameOf, type Linked } from "../generate/link-plain.js";
import { problems } from "../problems.js";
import type { Unit } from "../read/read-unit.js";
import { locateError, type ScriptMap } from "../runtime/locate-error.js";
import { withAuthorship } from "./authorship.js";
import { linkToModule } from "./link-to-module.js";
import { Mentions } from "./mentions.js";
import { namesInScope } from "./names-in-scope.js";

/** The module from which a page takes the classes that it names. */
const NAMES_IN_SCOPE = "kingpost:page";

/** Compiles a unit with scripting elements as a TypeScript module. Undefined if it has problems, which are reported. */
export async function linkScripted(
  unit: Unit,
  plan: Plan,
  environment: Environment,
  report: Report,
): Promise<Linked | undefined> {
  const mentions = new Mentions(plan.scripts);
  const names = await namesInScope(unit.options.imports, mentions, environment.classes, report);
  const writer = new CodeWriter(unit.outline.main.source.positionAt(0));
  writer.line(`import { ${Object.keys(names).join(", ")} } from "${NAMES_IN_SCOPE}";`);
  generate(unit, plan, writer, { mentions: (name) => mentions.has(name), withAuthorship });
  writer.line(`export { ${FACTORY} };`);

  const file = codeNameOf(unit, environment);
  const inPage = ({ line, column }: Omit<Position, "source">) => writer.originOf(line, column).at;
  const compiled = await compileModule(new SourceFile(file, writer.code), file).catch((error: unknown) => {
    if (!(error instanceof DiagnosticError)) throw error;
    for (const each of error.diagnostics) report(problems.error("bad-script", inPage(each), explain(each, writer)));
  });
  if (!compiled) return undefined;

  const module = new ApplicationModule(file, compiled, () => {});
  for (const [specifier, dependency] of compiled.dependencies) {
    const link: Link | undefined =
      specifier === NAMES_IN_SCOPE
        ? () => names
        : await linkToModule(specifier, { ...dependency, at: inPage(dependency.at) }, environment, report);
    if (link) module.links.set(specifier, link);
  }
  const scripts: ScriptMap = (line, column) => {
    const typescript = module.sourcePositionOf(line, column);
    const { at, isScript } = writer.originOf(typescript.line, typescript.column);
    return isScript ? at : undefined;
  };
  return () => instantiate(module, writer, (error, at) => locateError(error, at, file, scripts));
}

function instantiate(module: ApplicationModule, writer: CodeWriter, locate: Parameters<Factory>[1]) {
  try {
    return (module.evaluate()[FACTORY] as Factory)(writer.values, locate);
  } catch (error) {
    throw locate(error, writer.originOf(1, 1).at);
  }
}

/** A message about generated code would mean nothing to the page's author. */
function explain({ line, column, message }: { line: number; column: number; message: string }, writer: CodeWriter) {
  if (writer.originOf(line, column).isScript) return message;
  return "A scripting element here or further up is incomplete. Look for a brace or a bracket too many or too few.";
}
