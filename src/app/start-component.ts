import type { AnyClass } from "../beans/declarations.js";
import type { ClassReference } from "../config/web-config.js";
import { DiagnosticError } from "../diagnostics/diagnostic.js";
import { constructed } from "../values/construction.js";
import { asError } from "../values/exceptions.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { Environment } from "./environment.js";
import { problems } from "./problems.js";

/**
 * Makes and starts an object that lives as long as the application, and sees to it that its `destroy` is called.
 * A failure is reported, so that start-up can go on to find other problems.
 */
export async function startComponent<T extends object>(
  reference: ClassReference,
  environment: Environment,
  start: (component: T) => MaybeAsync<void>,
  base?: AnyClass<T>,
): Promise<T | undefined> {
  const type = await environment.classes.loadClass(reference, environment.report, { base });
  if (!type) return undefined;
  return reportingFailure(reference, environment, async () => {
    const component = await constructed(new type());
    await start(component);
    environment.onClose(() => (component as { destroy?(): MaybeAsync<void> }).destroy?.());
    return component;
  });
}

export async function reportingFailure<T>(
  { className, at }: ClassReference,
  { classes, report, logs }: Environment,
  work: () => MaybeAsync<T>,
): Promise<T | undefined> {
  try {
    return await work();
  } catch (thrown) {
    const error = asError(thrown);
    const message = `"${className}" failed to start: ${error.message}`;
    logs.get("kingpost.start").debug({ err: error }, message);
    if (error instanceof DiagnosticError) error.diagnostics.forEach(report);
    else report(problems.error("failed-start", classes.modules.originOf(error) ?? at, message));
    return undefined;
  }
}
