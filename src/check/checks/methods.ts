import { MappingDispatchAction } from "../../actions/dispatch-actions.js";
import type { Written } from "../../config/declaration.js";
import { problems as controllerProblems } from "../../controller/problems.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Position } from "../../diagnostics/source-file.js";
import { invocationsOf, stepsOfAllFlows } from "../../flow/definition/definitions.js";
import { problems as flowProblems } from "../../flow/problems.js";
import { membersOf, publicNamesOf } from "../../inspect/application/class-members.js";
import { isKindOf } from "../../inspect/application/source-index.js";
import { problems as validatorProblems } from "../../validator/problems.js";
import { problems } from "../problems.js";
import type { Check, Mapped, Subject } from "../subject.js";
import { ownRulesInUse } from "./classes.js";

interface Call {
  readonly className: string;
  readonly method: Written;
  readonly mayBeHidden?: boolean;
  complain(at: Position, message: string): Diagnostic;
}

/** Each method that configuration names must be in its class. */
export const checkMethods: Check = async (subject, report) => {
  const calls = [...subject.mappings.flatMap(ofMapping), ...ofServices(subject), ...ofRules(subject)];
  for (const { className, method, mayBeHidden, complain } of calls) {
    const lineage = await subject.classes.sources.lineageOf(className);
    const names = publicNamesOf(lineage);
    if (!names || method.value === "" || method.value.includes("{") || names.includes(method.value)) continue;
    if (mayBeHidden && membersOf(lineage).some(({ name }) => name === method.value)) continue;
    report(
      complain(method.at, `${className} has no public method "${method.value}".${didYouMean(method.value, names)}`),
    );
  }
};

function ofMapping({ mapping, className, lineage }: Mapped): Call[] {
  const prepare: Call = {
    className,
    method: { value: mapping.getProperty("prepare") ?? "", at: mapping.positionOf("prepare") },
    mayBeHidden: true,
    complain: (at, message) => controllerProblems.error("missing-prepare-method", at, message),
  };
  const choosesItself = membersOf(lineage).some(({ name }) =>
    /^(getMethodName|getParameter|dispatchMethod)$/.test(name),
  );
  if (!isKindOf(lineage, MappingDispatchAction) || choosesItself) return [prepare];
  const method = { value: mapping.getParameter() ?? "", at: mapping.positionOf("parameter") };
  return [prepare, { className, method, complain: (at, message) => problems.error("unknown-handler", at, message) }];
}

function ofServices({ flows }: Subject): Call[] {
  if (!flows) return [];
  const calls = stepsOfAllFlows(flows).flatMap(invocationsOf);
  const closings = [...flows.services.values()].flatMap((service) =>
    service.destroy ? { service, method: service.destroy } : [],
  );
  return [...calls, ...closings].map(({ service, method }) => ({
    className: flows.services.get(service.name)?.type.className ?? "",
    method: { value: method.name, at: method.at },
    complain: (at, message) => flowProblems.error("unknown-service-method", at, message),
  }));
}

function ofRules({ modules }: Subject): Call[] {
  return modules.flatMap(ownRulesInUse).map(({ classname, method, element }) => ({
    className: classname,
    method: { value: method, at: element.positionOf("method") },
    mayBeHidden: true,
    complain: (at, message) => validatorProblems.error("bad-rule-method", at, message),
  }));
}
