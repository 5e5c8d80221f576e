import type { Position } from "./source-file.js";

export type Severity = "error" | "warning";

/** One problem in one of an application's files. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly code: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Names the offending thing and says what to do next. */
  readonly message: string;
  readonly excerpt: string;
}

/** Takes a problem and lets the reader go on, so that all problems are reported at once. */
export type Report = (diagnostic: Diagnostic) => void;

export interface Problems<Code extends string> {
  /** What each code means; the manual's error reference is made from these. */
  readonly meanings: Readonly<Record<Code, string>>;
  error(code: Code, at: Position, message: string): Diagnostic;
  warning(code: Code, at: Position, message: string): Diagnostic;
}

/** A URL or a setting that holds one. Such a line is not quoted, because problems are logged. */
const PASSWORD =
  /:\/\/[^/\s]*:[^/\s]*@|[?&;]password=|\spassword\s*=\s*["']|password["']\s+value\s*=|password<\/param-name>/i;

/** Each part of Kingpost lists its codes in a `problems.ts` of its own. */
export function defineProblems<Code extends string>(meanings: Record<Code, string>): Problems<Code> {
  const withSeverity =
    (severity: Severity) =>
    (code: Code, { source, line, column }: Position, message: string): Diagnostic => ({
      severity,
      code,
      file: source.name,
      line,
      column,
      message,
      excerpt: PASSWORD.test(source.lineText(line)) ? "" : source.lineText(line),
    });
  return { meanings, error: withSeverity("error"), warning: withSeverity("warning") };
}

export class DiagnosticError extends Error {
  override readonly name = "DiagnosticError";

  constructor(
    readonly diagnostics: readonly Diagnostic[],
    options?: ErrorOptions,
  ) {
    super(diagnostics.map(formatDiagnostic).join("\n\n"), options);
  }
}

export function throwIfErrors(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.some(({ severity }) => severity === "error")) throw new DiagnosticError(diagnostics);
}

const EXCERPT_WIDTH = 120;

export function formatDiagnostic({ severity, code, file, line, column, message, excerpt }: Diagnostic): string {
  const headline = `${file}:${line}:${column} ${severity} ${code}: ${message}`;
  if (excerpt.trim() === "") return headline;
  const start = column > EXCERPT_WIDTH - 20 ? column - EXCERPT_WIDTH / 3 : 0;
  const shown = excerpt.slice(start, start + EXCERPT_WIDTH).replaceAll("\t", " ");
  const gutter = " ".repeat(String(line).length);
  return `${headline}\n  ${line} | ${shown}\n  ${gutter} | ${"^".padStart(column - start)}`;
}
