import type { Environment } from "../../app/environment.js";
import { type Diagnostic, DiagnosticError } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { constructed } from "../../values/construction.js";
import type { ValidatorAction } from "../config/validator-action.js";
import { problems } from "../problems.js";

export type RuleMethod = (...parameters: unknown[]) => unknown;

/**
 * Finds the method of an application's rule: a static one, or else one of a single instance. A missing
 * one is a warning now, and gives the error with which the forms that need it fail.
 */
export async function loadRuleMethod(
  { declaration }: ValidatorAction,
  { classes, report }: Environment,
): Promise<RuleMethod | DiagnosticError> {
  const { classname, method, element } = declaration;
  const diagnostics: Diagnostic[] = [];
  const note = (diagnostic: Diagnostic): void => {
    diagnostics.push(diagnostic);
    report(diagnostic);
  };
  if (element === undefined) return new DiagnosticError([]);
  const reference = { className: classname, at: element.positionOf("classname") };
  const type = await classes.loadClass(reference, note, { ifMissing: "warning" });
  if (type === undefined) return new DiagnosticError(diagnostics);

  const owner = await constructed(method in type || !(method in type.prototype) ? type : new type());
  const found: unknown = Reflect.get(owner, method);
  if (typeof found === "function") return found.bind(owner);
  const hint = didYouMean(method, [type, type.prototype].flatMap(Object.getOwnPropertyNames));
  note(
    problems.warning("bad-rule-method", element.positionOf("method"), `${classname} has no method "${method}".${hint}`),
  );
  return new DiagnosticError(diagnostics);
}
