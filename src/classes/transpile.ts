import { type Message, type TransformOptions, transform } from "esbuild";
import { DiagnosticError } from "../diagnostics/diagnostic.js";
import type { SourceFile } from "../diagnostics/source-file.js";
import { withEsbuild } from "./esbuild-service.js";
import { problems } from "./problems.js";

export interface Transpiled {
  readonly code: string;
  /** A source map, as JSON. */
  readonly map: string;
}

const USUAL_OPTIONS: TransformOptions = {
  loader: "ts",
  target: "node20.19",
  sourcemap: "external",
  sourcesContent: false,
  tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
};

/** Turns TypeScript into JavaScript. Throws a `DiagnosticError` with every syntax error. */
export async function transpile(source: SourceFile, options: TransformOptions = {}): Promise<Transpiled> {
  try {
    return await withEsbuild(() => transform(source.text, { ...USUAL_OPTIONS, sourcefile: source.name, ...options }));
  } catch (error) {
    const { errors } = error as { errors?: Message[] };
    if (!errors?.length) throw error;
    throw new DiagnosticError(
      errors.map(({ text, location }) => {
        const at = { source, line: location?.line ?? 1, column: (location?.column ?? 0) + 1 };
        return problems.error("syntax-error", at, `${text}.`);
      }),
    );
  }
}
