import type { XmlElement } from "../../config/xml-element.js";
import { entryOf, RULE_NAMES, type RuleName } from "../rules/catalogue.js";

/** A `<validator>` as plain data. */
export interface RuleDeclaration {
  /** Absent for a rule that is built in. */
  readonly element?: XmlElement;
  readonly name: string;
  readonly classname: string;
  readonly method: string;
  readonly methodParams: readonly string[];
  readonly depends: readonly string[];
  readonly msg: string | null;
  readonly jsFunctionName: string | null;
  readonly javascript: string | null;
}

const FIELD_CHECKS = "org.apache.struts.validator.FieldChecks";
const STANDARD_CLASSES = [
  FIELD_CHECKS,
  "org.apache.struts.validator.validwhen.ValidWhen",
  "org.apache.struts.util.StrutsValidator",
];

/** A validation rule, under the name by which fields depend on it. */
export class ValidatorAction {
  /** @internal */
  readonly declaration: RuleDeclaration;
  /** @internal The standard rule that its class and method stand for; undefined for an application's own. */
  readonly standard: RuleName | undefined;

  /** @internal */
  constructor(declaration: RuleDeclaration) {
    this.declaration = declaration;
    this.standard = STANDARD_CLASSES.includes(declaration.classname) ? ruleOfMethod(declaration.method) : undefined;
  }

  getName(): string {
    return this.declaration.name;
  }

  getClassname(): string {
    return this.declaration.classname;
  }

  getMethod(): string {
    return this.declaration.method;
  }

  getMethodParams(): string {
    return this.declaration.methodParams.join(",");
  }

  /** The key of its message. */
  getMsg(): string {
    return this.declaration.msg ?? "";
  }

  getDepends(): string {
    return this.declaration.depends.join(",");
  }

  getDependencyList(): string[] {
    return [...this.declaration.depends];
  }

  isDependency(rule: string): boolean {
    return this.declaration.depends.includes(rule);
  }

  getJsFunctionName(): string | null {
    return this.declaration.jsFunctionName;
  }

  getJavascript(): string | null {
    return this.declaration.javascript;
  }
}

function ruleOfMethod(method: string): RuleName | undefined {
  // Struts 1.1's name for intRange.
  return method === "validateRange" ? "intRange" : RULE_NAMES.find((name) => entryOf(name).method === method);
}

/** The rules that every module has, whether or not it lists a validator-rules.xml. */
export function builtInActions(): ValidatorAction[] {
  return RULE_NAMES.map((name) => {
    const { method, msg, depends, jsFunctionName = null } = entryOf(name);
    const fixed = { classname: FIELD_CHECKS, methodParams: [], javascript: null };
    return new ValidatorAction({ ...fixed, name, method, msg, jsFunctionName, depends: depends ? [depends] : [] });
  });
}
