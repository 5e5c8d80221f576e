import { type Message, stop, type TransformOptions, transform } from "esbuild";
import { DiagnosticError } from "../diagnostics/diagnostic.js";
import type { SourceFile } from "../diagnostics/source-file.js";
import { problems } from "./problems.js";

export interface Transpiled {
  readonly code: string;
  /** A source map, as JSON. */
  readonly map: string;
}

const IDLE_MS = 500;

// esbuild is one child process for all applications, and holds its memory until it is stopped.
let running = 0;
let idleTimer: NodeJS.Timeout | undefined;

/** Turns TypeScript into JavaScript. Throws a `DiagnosticError` with every syntax error. */
export async function transpile(source: SourceFile, options: TransformOptions = {}): Promise<Transpiled> {
  running++;
  clearTimeout(idleTimer);
  try {
    return await transform(source.text, {
      loader: "ts",
      target: "node20.19",
      sourcefile: source.name,
      sourcemap: "external",
      sourcesContent: false,
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      ...options,
    });
  } catch (error) {
    const { errors } = error as { errors?: Message[] };
    if (!errors?.length) throw error;
    throw new DiagnosticError(
      errors.map(({ text, location }) => {
        const at = { source, line: location?.line ?? 1, column: (location?.column ?? 0) + 1 };
        return problems.error("syntax-error", at, `${text}.`);
      }),
    );
  } finally {
    if (--running === 0) idleTimer = setTimeout(stop, IDLE_MS).unref();
  }
}
