import type { XmlElement } from "../../config/xml-element.js";
import type { Arg, Msg, Var } from "./field-parts.js";

/** A `<field>` as plain data, with its constants filled in. */
export interface FieldDeclaration {
  readonly element: XmlElement;
  readonly property: string;
  readonly list: string | null;
  readonly page: number;
  readonly depends: readonly string[];
  readonly vars: Map<string, Var>;
  readonly messages: Map<string, Msg>;
  /** For each position, the arguments by the name of their rule. */
  readonly args: (Map<string | null, Arg> | undefined)[];
}

/** One property of a form, with the rules that it must pass. */
export class Field {
  /** @internal */
  readonly declaration: FieldDeclaration;
  /** @internal The row of the list that is being validated, or -1. */
  readonly row: number;

  /** @internal */
  constructor(declaration: FieldDeclaration, row = -1) {
    this.declaration = declaration;
    this.row = row;
  }

  getProperty(): string {
    return this.declaration.property;
  }

  /** The name under which errors are added: `email`, or `lines[2].price` for a row of a list. */
  getKey(): string {
    const { list, property } = this.declaration;
    return list === null ? property : `${list}[${this.row < 0 ? "" : this.row}].${property}`;
  }

  isIndexed(): boolean {
    return this.declaration.list !== null;
  }

  getIndexedListProperty(): string | null {
    return this.declaration.list;
  }

  getPage(): number {
    return this.declaration.page;
  }

  getDepends(): string | null {
    return this.declaration.element.attribute("depends") ?? null;
  }

  getDependencyList(): string[] {
    return [...this.declaration.depends];
  }

  isDependency(rule: string): boolean {
    return this.declaration.depends.includes(rule);
  }

  getVar(name: string): Var | null {
    return this.declaration.vars.get(name) ?? null;
  }

  getVarValue(name: string): string | null {
    return this.getVar(name)?.getValue() ?? null;
  }

  getVars(): Map<string, Var> {
    return new Map(this.declaration.vars);
  }

  addVar(variable: Var): void {
    this.declaration.vars.set(variable.getName() ?? "", variable);
  }

  getMessage(rule: string): Msg | null {
    return this.declaration.messages.get(rule) ?? null;
  }

  /** The key of the field's own message for a rule. */
  getMsg(rule: string): string | null {
    return this.getMessage(rule)?.getKey() ?? null;
  }

  getMessages(): Map<string, Msg> {
    return new Map(this.declaration.messages);
  }

  addMsg(message: Msg): void {
    this.declaration.messages.set(message.getName() ?? "", message);
  }

  getArg(position: number): Arg | null;
  getArg(rule: string | null, position: number): Arg | null;
  getArg(first: string | number | null, second = 0): Arg | null {
    if (typeof first === "number") return this.getArg(null, first);
    const byRule = this.declaration.args[second];
    return byRule?.get(first) ?? byRule?.get(null) ?? null;
  }

  getArgs(rule: string): (Arg | null)[] {
    return [...this.declaration.args].map((_, position) => this.getArg(rule, position));
  }

  /** Without a position, an argument follows the last one for its rule, or else the last one for all rules. */
  addArg(arg: Arg): void {
    if (arg.getKey() === "") return;
    const { args } = this.declaration;
    if (arg.getPosition() < 0) {
      const last = (rule: string | null): number => args.findLastIndex((byRule) => byRule?.has(rule));
      arg.setPosition(1 + (last(arg.getName()) >= 0 ? last(arg.getName()) : last(null)));
    }
    args[arg.getPosition()] = (args[arg.getPosition()] ?? new Map()).set(arg.getName(), arg);
  }
}
