import type { Diagnostic, Report } from "../diagnostics/diagnostic.js";

export type Verdict = Diagnostic | undefined;

/** Takes the verdicts on each way in which a name could be meant. It is wrong only if it is wrong in all of them. */
export function reportIfAllFail(verdicts: readonly Verdict[], report: Report): void {
  if (verdicts.includes(undefined)) return;
  const hasHint = (verdict: Verdict) => verdict?.message.includes("Did you mean");
  const chosen = verdicts.find((verdict) => verdict?.severity === "warning") ?? verdicts.find(hasHint) ?? verdicts[0];
  if (chosen) report(chosen);
}

export function reportIfAny(verdict: Verdict, report: Report): void {
  if (verdict) report(verdict);
}
