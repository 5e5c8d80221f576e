import { rmSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { SettingsError } from "../../app/resolve-settings.js";
import type { KingpostConfig } from "../../app/settings.js";
import { DiagnosticError } from "../../diagnostics/diagnostic.js";

export const PLAN_VARIABLE = "KINGPOST_WORKER_PLAN";

/** What the primary has decided for all workers. */
export interface WorkerPlan {
  readonly port: number;
  /** Holds the embedded session store; null if the application names a store of its own. */
  readonly sessionFolder: string | null;
}

export type StartReport = { readonly url: string } | { readonly failure: string };

/** Undefined in the primary. Processes that the application starts must not inherit the plan. */
export function takeWorkerPlan(): WorkerPlan | undefined {
  const plan = process.env[PLAN_VARIABLE];
  delete process.env[PLAN_VARIABLE];
  return plan === undefined ? undefined : JSON.parse(plan);
}

/** Prints neither its URL nor its failure: the primary does that, once for all. */
export async function runWorker(folder: string, options: KingpostConfig, plan: WorkerPlan): Promise<void> {
  const { listenWithApp } = await import("../serve.js");
  const store = plan.sessionFolder === null ? {} : useEmbeddedStore(plan.sessionFolder);
  try {
    const report: StartReport = { url: await listenWithApp(folder, { ...options, ...store, port: plan.port }) };
    process.send?.(report);
  } catch (error) {
    const isExplained = error instanceof DiagnosticError || error instanceof SettingsError;
    const report: StartReport = { failure: isExplained ? error.message : inspect(error) };
    process.send?.(report, () => process.exit(1));
  }
}

function useEmbeddedStore(folder: string): KingpostConfig {
  // A primary that was killed could not clean up.
  process.prependListener("disconnect", () => rmSync(folder, { recursive: true, force: true }));
  // The file must outlive a worker but not the machine, so nothing waits for the disk.
  return { sessionStore: `sqlite:${join(folder, "sessions.db")}?synchronous=off` };
}
