import { ProblemLog } from "../app/problem-log.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { isUnreadable, readApplication } from "../inspect/application/read-application.js";
import { readPages } from "../inspect/application/read-pages.js";
import { checkBundles } from "./checks/bundles.js";
import { checkClasses } from "./checks/classes.js";
import { checkCycles } from "./checks/cycles.js";
import { checkDefinitions } from "./checks/definitions.js";
import { checkDynaForms } from "./checks/dyna-forms.js";
import { checkFlows } from "./checks/flows.js";
import { checkForms } from "./checks/forms.js";
import { checkForwardNames } from "./checks/forward-names.js";
import { checkForwardTargets } from "./checks/forward-targets.js";
import { checkInvokeActions } from "./checks/invoke-actions.js";
import { noteJava } from "./checks/java.js";
import { checkLinks } from "./checks/links.js";
import { checkMessageKeys } from "./checks/message-keys.js";
import { checkMethods } from "./checks/methods.js";
import { checkPageMessages } from "./checks/page-messages.js";
import { checkRuleSets } from "./checks/rule-sets.js";
import { checkSpringBeans } from "./checks/spring-beans.js";
import { PITFALLS } from "./pitfalls/index.js";
import { type Check, subjectOf } from "./subject.js";

const CHECKS: readonly Check[] = [
  noteJava,
  checkClasses,
  checkMethods,
  checkForwardTargets,
  checkForwardNames,
  checkCycles,
  checkLinks,
  checkDefinitions,
  checkBundles,
  checkMessageKeys,
  checkPageMessages,
  checkDynaForms,
  checkForms,
  checkRuleSets,
  checkSpringBeans,
  checkFlows,
  checkInvokeActions,
];

/** The server only warns of this, since the rest of the application works. It is a mistake all the same. */
const ALWAYS_AN_ERROR = "unknown-reference";

/** Finds an application's mistakes without running any of its code. They come sorted by file and line. */
export async function check(folder: string, { pitfalls = false } = {}): Promise<Diagnostic[]> {
  const log = new ProblemLog();
  const application = await readApplication(folder, (diagnostic) =>
    log.report(diagnostic.code === ALWAYS_AN_ERROR ? { ...diagnostic, severity: "error" } : diagnostic),
  );
  // All that an unread file declares would seem to be missing.
  const isWhole = !log.collected().some(leavesFileUnread);
  const pages = await readPages(application, log.report);
  if (isWhole) {
    const subject = await subjectOf(application, pages, log.report);
    for (const run of pitfalls ? [...CHECKS, ...PITFALLS] : CHECKS) await run(subject, log.report);
  }
  return log.collected();
}

function leavesFileUnread(diagnostic: Diagnostic): boolean {
  return isUnreadable(diagnostic) || (diagnostic.code === "missing-file" && diagnostic.severity === "error");
}
