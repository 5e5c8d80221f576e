import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { DiagnosticError } from "../diagnostics/diagnostic.js";
import { type Position, SourceFile } from "../diagnostics/source-file.js";
import { asError } from "../values/exceptions.js";
import { AnnotationWriter } from "./annotations.js";
import { addMemberTables } from "./member-tables.js";
import { type Outline, outlineOf } from "./outline.js";
import { problems } from "./problems.js";
import { type Transpiled, transpile } from "./transpile.js";

export interface Dependency {
  readonly at: Position;
  readonly deferrable: boolean;
  /** False if only an annotation refers to it, and so it may be a file of types alone. */
  readonly required: boolean;
}

export interface CompiledModule extends Transpiled {
  readonly dependencies: ReadonlyMap<string, Dependency>;
}

/** Compiles one file of an application to the body of a CommonJS-style function. */
export async function compileModule(source: SourceFile, file: string): Promise<CompiledModule> {
  if (file.endsWith(".json")) {
    return { ...(await transpile(source, { loader: "json", format: "cjs" })), dependencies: new Map() };
  }
  const outline = await outlineOrSyntaxErrors(source);
  const annotations = new AnnotationWriter(outline);
  const annotated = new SourceFile(source.name, addMemberTables(source.text, outline.classes, annotations));
  const { code, map } = await transpile(annotated, {
    format: "cjs",
    supported: { "dynamic-import": false },
    // Any definition makes esbuild copy its table of globals, which takes longer than the file itself.
    define: /\bmeta\b/.test(source.text) ? importMetaOf(file) : {},
  }).catch(async (error: unknown) => {
    // The excerpts must show what the author wrote.
    await transpile(source, { format: "cjs" });
    throw error;
  });

  const dependencies = new Map<string, Dependency>();
  for (const { specifier, offset, deferrable } of outline.imports) {
    const required = code.includes(`require(${JSON.stringify(specifier)})`);
    if (!required && !annotations.specifiers.has(specifier)) continue;
    const others = dependencies.get(specifier)?.deferrable ?? true;
    dependencies.set(specifier, { at: source.positionAt(offset), deferrable: deferrable && others, required });
  }
  return { code, map, dependencies };
}

function importMetaOf(file: string): Record<string, string> {
  return {
    "import.meta.url": JSON.stringify(pathToFileURL(file)),
    "import.meta.filename": JSON.stringify(file),
    "import.meta.dirname": JSON.stringify(dirname(file)),
  };
}

async function outlineOrSyntaxErrors(source: SourceFile): Promise<Outline> {
  try {
    return outlineOf(source);
  } catch (error) {
    // The transpiler's messages are the better ones, and it finds several at once.
    await transpile(source);
    const at = source.positionAt((error as { pos?: number }).pos ?? 0);
    throw new DiagnosticError([problems.error("syntax-error", at, asError(error).message)]);
  }
}
