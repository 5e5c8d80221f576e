import { isReservedName } from "../../analyse/reserved-names.js";
import type { Statement, StatementOf } from "../../model/tree.js";
import { emitLocalClass } from "../classes/emit-class.js";
import { braces } from "../code.js";
import type { Context } from "../context.js";
import { emitForEffect } from "../expressions/assignment.js";
import { emit } from "../expressions/emit-expression.js";
import { emitFor, emitForEach } from "./loops.js";
import { emitSwitch } from "./switch.js";
import { emitSynchronized } from "./synchronized.js";
import { emitTry } from "./try.js";
import { emitVariables } from "./variables.js";

export function emitBlock(body: readonly Statement[], context: Context): string {
  return braces(emitStatements(body, context));
}

export function emitStatements(body: readonly Statement[], context: Context): string {
  let text = "";
  for (const statement of body) {
    const code = emitStatement(statement, context);
    if (code === "" && statement.kind !== "blankLine") continue;
    const separator = statement.kind === "comment" && statement.endsLine ? " " : "\n";
    text += text === "" ? code : separator + code;
  }
  return text;
}

function emitStatement(node: Statement, context: Context): string {
  switch (node.kind) {
    case "comment":
      return emitComment(node.text);
    case "blankLine":
      return "";
    case "block":
      return node.body.length === 0 ? "" : emitBlock(node.body, context);
    case "expression":
      return emitForEffect(node.expression, context);
    case "variables":
      return emitVariables(node.declarators, context);
    case "localClass":
      return emitLocalClass(node.symbol, context);
    case "if":
      return emitIf(node, context);
    case "while":
      return `while (${emit(node.condition, context).text}) ${emitBlock(node.body, context)}`;
    case "do":
      return `do ${emitBlock(node.body, context)} while (${emit(node.condition, context).text});`;
    case "for":
      return emitFor(node, context);
    case "forEach":
      return emitForEach(node, context);
    case "switch":
      return emitSwitch(node, context);
    case "labelled": {
      const isLoop = /^(for|forEach|while|do)$/.test(node.body.kind);
      const body = node.body.kind === "block" ? node.body.body : [node.body];
      return `${labelName(node.label)}: ${isLoop ? emitStatement(node.body, context) : emitBlock(body, context)}`;
    }
    case "jump":
      return node.label ? `${node.keyword} ${labelName(node.label)};` : `${node.keyword};`;
    case "return":
      return node.value ? `return ${emit(node.value, context).text};` : "return;";
    case "throw":
      return `throw ${emit(node.value, context).text};`;
    case "try":
      return emitTry(node, context);
    case "synchronized":
      return emitSynchronized(node, context);
    case "pagePart":
      return context.emitPagePart?.(node, context) ?? "";
    case "tagBody":
      return emitStatements(node.body, context);
  }
}

function emitIf({ condition, whenTrue, whenFalse }: StatementOf<"if">, context: Context): string {
  const head = `if (${emit(condition, context).text}) ${emitBlock(whenTrue, context)}`;
  if (!whenFalse) return head;
  const [only] = whenFalse.length === 1 ? whenFalse : [];
  return `${head} else ${only?.kind === "if" ? emitIf(only, context) : emitBlock(whenFalse, context)}`;
}

function labelName(label: string): string {
  return isReservedName(label) ? `${label}_` : label;
}

/** Java has no line ends but the usual ones, and no comments that steer a compiler. */
export function emitComment(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[\u2028\u2029]/g, " ")
    .replace(/@(?=ts-)/g, "@ ");
}
