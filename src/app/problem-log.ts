import { type Diagnostic, formatDiagnostic, type Report } from "../diagnostics/diagnostic.js";
import type { Logger } from "../logging/logs.js";

/** Collects problems during start-up, and logs them afterwards. Each is told once, however often it is found. */
export class ProblemLog {
  readonly #seen = new Map<string, Diagnostic>();
  #logger: Logger | undefined;

  readonly report: Report = (diagnostic) => {
    const { file, line, column, message } = diagnostic;
    const key = `${file}:${line}:${column}:${message}`;
    if (this.#seen.has(key)) return;
    this.#seen.set(key, diagnostic);
    this.#log(diagnostic);
  };

  /** By file and line. */
  collected(): Diagnostic[] {
    return [...this.#seen.values()].sort(
      (a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
    );
  }

  logTo(logger: Logger): void {
    this.#logger = logger;
    for (const diagnostic of this.collected()) this.#log(diagnostic);
  }

  #log(diagnostic: Diagnostic): void {
    this.#logger?.[diagnostic.severity === "error" ? "error" : "warn"](formatDiagnostic(diagnostic));
  }
}
