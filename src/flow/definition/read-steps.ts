import { DEFAULT_DATA_SOURCE } from "../../db/settings.js";
import type { Destination, Invocation, Step, StepBody } from "./definitions.js";
import type { FlowElement } from "./flow-element.js";

interface StepSyntax {
  /** Besides `if`, which every step takes. */
  readonly attributes: readonly string[];
  readonly children?: readonly string[];
  read(element: FlowElement): StepBody;
}

export const STEP_NAMES = ["call", "set", "run", "sequence", "parallel", "choose", "transaction", "for-each"] as const;

const MOST_RETRIES = 10;
const INVOCATION = ["service", "method", "timeout", "retries", "retryDelay"];

const SYNTAX: Record<Step["kind"], StepSyntax> = {
  call: {
    attributes: [...INVOCATION, "into", "var"],
    children: ["arg", "compensate"],
    read: (element) => ({
      kind: "call",
      call: readInvocation(element),
      compensation: readCompensation(element),
      ...readDestination(element),
    }),
  },
  set: {
    attributes: ["value", "into", "var"],
    read(element) {
      if (!element.has("into") && !element.has("var")) element.complain('<set> needs the attribute "into" or "var".');
      return { kind: "set", value: element.expression("value"), ...readDestination(element) };
    },
  },
  run: { attributes: ["flow"], read: (element) => ({ kind: "run", flow: element.reference("flow") }) },
  sequence: {
    attributes: [],
    children: STEP_NAMES,
    read: (element) => ({ kind: "sequence", steps: readSteps(element) }),
  },
  parallel: {
    attributes: [],
    children: STEP_NAMES,
    read: (element) => ({ kind: "parallel", steps: readSteps(element) }),
  },
  choose: {
    attributes: [],
    children: ["when", "otherwise"],
    read: (element) => ({ kind: "choose", steps: element.children("when", "otherwise").map(readBranch) }),
  },
  transaction: {
    attributes: ["dataSource"],
    children: STEP_NAMES,
    read: (element) => ({
      kind: "transaction",
      dataSource: element.reference("dataSource", DEFAULT_DATA_SOURCE),
      steps: readSteps(element),
    }),
  },
  "for-each": { attributes: ["items", "var", "collect", "into"], children: STEP_NAMES, read: readLoop },
};

export function readSteps(parent: FlowElement): Step[] {
  return parent.children(...STEP_NAMES).map((element) => {
    const { attributes, children, read } = SYNTAX[element.xml.name as Step["kind"]];
    element.allow([...attributes, "if"], children);
    const condition = element.has("if") ? element.computed("if") : undefined;
    return { ...read(element), at: element.xml.position, condition };
  });
}

function readInvocation(element: FlowElement): Invocation {
  return {
    service: element.reference("service"),
    method: element.reference("method"),
    arguments: element.children("arg").map((argument) => argument.allow(["value"]).expression("value")),
    timeout: element.milliseconds("timeout"),
    retries: element.count("retries", MOST_RETRIES),
    retryDelay: element.milliseconds("retryDelay") ?? 100,
  };
}

function readCompensation(call: FlowElement): Invocation | undefined {
  const [element, second] = call.children("compensate");
  second?.complain("A call has at most one <compensate>.");
  return element && readInvocation(element.allow(INVOCATION, ["arg"]));
}

function readDestination(element: FlowElement): Destination {
  return { into: element.optionalName("into"), variable: element.optionalName("var") };
}

/** A branch is a sequence with a condition. */
function readBranch(element: FlowElement, index: number, branches: readonly FlowElement[]): Step {
  const isWhen = element.xml.name === "when";
  element.allow(isWhen ? ["test"] : [], STEP_NAMES);
  if (!isWhen && index < branches.length - 1) element.complain("<otherwise> must be the last branch of its <choose>.");
  const condition = isWhen ? element.computed("test") : undefined;
  return { kind: "sequence", steps: readSteps(element), at: element.xml.position, condition };
}

function readLoop(element: FlowElement): StepBody {
  const collects = element.has("collect") || element.has("into");
  return {
    kind: "for-each",
    items: element.computed("items"),
    variable: element.reference("var").name,
    collect: collects ? { value: element.computed("collect"), into: element.reference("into").name } : undefined,
    steps: readSteps(element),
  };
}
