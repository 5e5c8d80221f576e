import { environmentOf } from "../app/environment.js";
import { declareMembers } from "../beans/declarations.js";
import type { ActionMapping } from "../config/action-mapping.js";
import type { ModuleConfig } from "../config/module-config.js";
import { positionOfProperty } from "../config/plug-in-position.js";
import { problems } from "../config/problems.js";
import type { ActionServlet } from "../controller/action-servlet.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { readValidation } from "./config/read-validation.js";
import type { ValidatorResources } from "./config/validator-resources.js";
import { STOP_ON_ERROR_KEY, VALIDATOR_KEY } from "./keys.js";
import { planForms } from "./run/form-plan.js";

/** Reads a module's validation files. */
export class ValidatorPlugIn {
  static readonly VALIDATOR_KEY = VALIDATOR_KEY;
  static readonly STOP_ON_ERROR_KEY = STOP_ON_ERROR_KEY;

  protected resources: ValidatorResources | null = null;
  #pathnames = "";
  #stopOnFirstError = true;

  static {
    declareMembers(ValidatorPlugIn, () => [
      { name: "setPathnames", kind: "method", parameters: [{ name: "string" }] },
      { name: "setStopOnFirstError", kind: "method", parameters: [{ name: "boolean" }] },
    ]);
  }

  async init(servlet: ActionServlet, module: ModuleConfig): Promise<void> {
    const context = servlet.getServletContext();
    const environment = environmentOf(context);
    const at = positionOfProperty(this, "pathnames", module, environment.classes);
    const places = [environment.webRoot, ...environment.classes.classPath];
    this.resources = readValidation({ value: this.getPathnames(), at }, places, environment.report);
    await planForms(this.resources, environment);
    for (const mapping of module.findActionConfigs()) verifyPinnedPage(mapping, environment.report);
    context.setAttribute(VALIDATOR_KEY + module.getPrefix(), this.resources);
    context.setAttribute(`${STOP_ON_ERROR_KEY}.${module.getPrefix()}`, this.isStopOnFirstError());
  }

  destroy(): void {
    this.resources = null;
  }

  getPathnames(): string {
    return this.#pathnames;
  }

  /** The files, separated by commas. */
  setPathnames(pathnames: string): void {
    this.#pathnames = pathnames;
  }

  isStopOnFirstError(): boolean {
    return this.#stopOnFirstError;
  }

  /** Whether the browser stops at the first rule that fails. The server always goes through all fields. */
  setStopOnFirstError(stopOnFirstError: boolean): void {
    this.#stopOnFirstError = stopOnFirstError;
  }
}

function verifyPinnedPage(mapping: ActionMapping, report: Report): void {
  const page = mapping.getProperty("page");
  // A wildcard's {1} is filled in for each request.
  if (page === null || /^\s*(\d+|\{\d\})\s*$/.test(page)) return;
  const message = `"page" pins the page of a wizard, and "${page}" is not a whole number.`;
  report(problems.warning("invalid-setting", mapping.positionOf("page"), message));
}
