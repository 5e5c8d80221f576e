import type { Environment } from "../../app/environment.js";
import type { ClassReference } from "../../config/web-config.js";
import { type Diagnostic, DiagnosticError } from "../../diagnostics/diagnostic.js";

/** Loads a class that a tag cannot do without. `prepare` may let the `DiagnosticError` pass; it is reported. */
export async function requireClass<T>(reference: ClassReference, { classes }: Environment): Promise<new () => T> {
  const diagnostics: Diagnostic[] = [];
  const type = await classes.loadClass<T>(reference, (diagnostic) => diagnostics.push(diagnostic));
  if (!type) throw new DiagnosticError(diagnostics);
  return type;
}
