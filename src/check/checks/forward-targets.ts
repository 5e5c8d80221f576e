import type { Report } from "../../diagnostics/diagnostic.js";
import { declaredExitsOf, type Exit, exitsOf } from "../../inspect/application/exits.js";
import type { Module } from "../../inspect/application/read-module.js";
import { verifyForwards } from "../../tiles/config/verify-forwards.js";
import { reportIfAny } from "../alternatives.js";
import { mayReroute, problemWith, unknownModule } from "../destinations.js";
import type { Check, Subject } from "../subject.js";

/** Each forward, input, exception path and page of web.xml must lead somewhere. */
export const checkForwardTargets: Check = (subject, report) => {
  for (const module of subject.modules) {
    const exits = [...declaredExitsOf(module.config), ...module.config.findActionConfigs().flatMap(exitsOf)];
    for (const exit of exits) checkExit(exit, module, subject, report);
    checkDefinitionNames(module, subject, report);
  }
  const { element } = subject.environment.web;
  const locations = element.children.flatMap((child) => child.child("location") ?? child.child("jsp-file") ?? []);
  for (const { text, position } of locations) {
    reportIfAny(problemWith(subject.navigator.ofPath(text.trim()), position, subject), report);
  }
};

function checkExit({ forward, at }: Exit, module: Module, subject: Subject, report: Report): void {
  const problem = problemWith(subject.navigator.ofForward(forward, module), at, subject);
  const prefix = forward.getModule();
  // The prefix of a module that is not declared is still put before the path, which may be all that was meant.
  if (problem && prefix && !subject.navigator.moduleNamed(prefix)) report(unknownModule(prefix, at, subject));
  reportIfAny(problem, report);
}

function checkDefinitionNames(module: Module, subject: Subject, report: Report): void {
  const { definitions } = subject.navigator;
  if (definitions.size === 0) return;
  const severity = mayReroute(module, subject) ? "warning" : "error";
  verifyForwards(module.config.declaration, new Set(definitions.keys()), (problem) => report({ ...problem, severity }));
}
