import { parseExpression } from "@babel/parser";
import type { Node } from "@babel/types";
import { joinTexts } from "../../el/join-texts.js";
import { authored, plain } from "../../el/page-text.js";
import { escapeHtml } from "../../values/markup.js";
import type { Script } from "../analyse/plan.js";

/**
 * Rewrites the code of `<%= %>` so that the strings which the author wrote in it are not escaped:
 * on their own, in a branch of `?:`, `??` or `||`, in a `+` chain, or as the text of a template.
 * Line breaks stay where they are.
 */
export function withAuthorship(script: Script, refer: (value: unknown) => string): Script {
  const { code } = script;
  const root = /["'`]|\braw\b/.test(code) ? parsed(code) : undefined;
  if (!root) return script;

  const between = (from: number | null | undefined, to: number | null | undefined) => code.slice(from ?? 0, to ?? 0);
  const withParts = (node: Node, parts: readonly Node[]): string => {
    const ends = [node.start, ...parts.map(({ end }) => end)];
    const pieces = parts.map((part, index) => between(ends[index], part.start) + rewrite(part));
    return pieces.join("") + between(ends.at(-1), node.end);
  };
  const rewrite = (node: Node): string => {
    const original = between(node.start, node.end);
    if (!hasMarkup(node)) return original;
    if (node.type === "StringLiteral") return refer(authored(node.value));
    if (node.type === "TemplateLiteral") return refer(template) + original;
    if (node.type !== "BinaryExpression") return withParts(node, printedPartsOf(node));
    const gap = between(node.left.end, node.right.start).replace(/[^\r\n]/g, "");
    return `${refer(plus)}(${rewrite(node.left)},${gap}${rewrite(node.right)})`;
  };
  return { ...script, code: between(0, root.start) + rewrite(root) + code.slice(root.end ?? 0) };
}

/** Code that cannot be parsed is left for the compiler to report. */
function parsed(code: string): Node | undefined {
  try {
    const options = { allowAwaitOutsideFunction: true, createParenthesizedExpressions: true };
    return parseExpression(code, { ...options, plugins: ["typescript"] }) as Node;
  } catch {
    return undefined;
  }
}

/** The parts of an expression whose values may end up in its own. */
function printedPartsOf(node: Node): Node[] {
  if (node.type === "ParenthesizedExpression") return [node.expression];
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (node.type === "LogicalExpression") return [node.right];
  return node.type === "BinaryExpression" && node.operator === "+" ? [node.left, node.right] : [];
}

function hasMarkup(node: Node): boolean {
  const isSpecial = (text: string) => escapeHtml(text) !== text;
  if (node.type === "StringLiteral") return isSpecial(node.value);
  if (node.type === "CallExpression") return node.callee.type === "Identifier" && node.callee.name === "raw";
  if (node.type !== "TemplateLiteral") return printedPartsOf(node).some(hasMarkup);
  return node.quasis.some(({ value }) => isSpecial(value.cooked ?? "")) || node.expressions.some(hasMarkup);
}

/** A branch may have given a number after all. */
function plus(left: unknown, right: unknown): unknown {
  const isText = typeof plain(left) === "string" || typeof plain(right) === "string";
  return isText ? joinTexts([left ?? "null", right ?? "null"]) : (left as number) + (right as number);
}

function template(texts: readonly string[], ...values: unknown[]): unknown {
  const valueAfter = (index: number) => (index < values.length ? (values[index] ?? "null") : "");
  return joinTexts(texts.flatMap((text, index) => [authored(text), valueAfter(index)]));
}
