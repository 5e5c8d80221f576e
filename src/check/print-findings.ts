import { type Diagnostic, formatDiagnostic, type Severity } from "../diagnostics/diagnostic.js";

export function asJson(findings: readonly Diagnostic[]): string {
  const entries = findings.map(({ severity, code, file, line, message }) => ({ severity, code, file, line, message }));
  return JSON.stringify(entries, null, 2);
}

/** Errors come last, where a terminal still shows them. */
export function asText(findings: readonly Diagnostic[]): string {
  if (findings.length === 0) return "No problems found.";
  const those = (wanted: Severity) => findings.filter(({ severity }) => severity === wanted);
  const count = (severity: Severity) =>
    `${those(severity).length} ${severity}${those(severity).length === 1 ? "" : "s"}`;
  const paragraphs = [...those("warning"), ...those("error")].map(formatDiagnostic);
  return [...paragraphs, `${count("error")}, ${count("warning")}.`].join("\n\n");
}
