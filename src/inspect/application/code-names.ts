import type { CallExpression, NewExpression, Node } from "@babel/types";
import { walk } from "../../classes/outline.js";
import type { Written } from "../../config/declaration.js";
import type { SourceModule } from "./source-index.js";

export interface ForwardLookup extends Written {
  /** The method in which it stands. */
  readonly method: string | undefined;
  /** `tested` if the code is ready for there being no such forward. */
  readonly use: "returned" | "tested" | "other";
}

/** The names that a module spells out, and that configuration must declare. */
export interface CodeNames {
  readonly forwards: ForwardLookup[];
  readonly messageKeys: Written[];
  readonly flows: Written[];
}

const TAKE_A_KEY = ["ActionMessage", "ActionError", "ModuleException"];

export function namesIn(module: SourceModule): CodeNames {
  const names: CodeNames = { forwards: [], messageKeys: [], flows: [] };
  const uses = new Map<Node, ForwardLookup["use"]>();
  const literals = (node: Node | undefined): Written[] =>
    outcomesOf(node).flatMap((each) =>
      each.type === "StringLiteral" ? { value: each.value, at: module.source.positionAt((each.start ?? 0) + 1) } : [],
    );

  // A node is visited before those that it holds.
  walk(module.program, (node) => {
    if (node.type === "ReturnStatement") for (const each of outcomesOf(node.argument)) uses.set(each, "returned");
    for (const each of testedBy(node)) uses.set(each, "tested");
    if (node.type === "NewExpression" && takesKey(node, module) && uses.get(node) !== "tested") {
      names.messageKeys.push(...literals(node.arguments[0]));
    }
    if (node.type !== "CallExpression") return;
    if (calls(node, "findForward")) {
      const context = { method: methodAround(node, module), use: uses.get(node) ?? "other" };
      names.forwards.push(...literals(node.arguments[0]).map((name) => ({ ...name, ...context })));
    } else if (calls(node, "getMessage", "getResources") && uses.get(node) !== "tested") {
      names.messageKeys.push(...literals(keyArgumentOf(node)));
    } else if (calls(node, "run", "flowsOf")) names.flows.push(...literals(node.arguments[0]));
  });
  return names;
}

/** The expressions whose value this one may have. */
function outcomesOf(node: Node | null | undefined): Node[] {
  if (node?.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(outcomesOf);
  if (node?.type === "AwaitExpression") return outcomesOf(node.argument);
  if (node?.type === "TSNonNullExpression") return outcomesOf(node.expression);
  return node ? [node] : [];
}

function testedBy(node: Node): Node[] {
  if (node.type === "LogicalExpression") return [node.left];
  if (node.type === "BinaryExpression" && node.operator !== "+") return [node.left, node.right];
  if (node.type === "IfStatement" || node.type === "ConditionalExpression") return [node.test];
  if (node.type === "UnaryExpression") return [node.argument];
  return node.type === "MemberExpression" && nameOf(node) === "withDefaultText" ? [node.object] : [];
}

function takesKey({ callee, arguments: [, second, third] }: NewExpression, module: SourceModule): boolean {
  const imported = module.importedNames.get(callee.type === "Identifier" ? callee.name : "");
  const isText = second?.type === "BooleanLiteral" && !second.value && third === undefined;
  return imported?.specifier === "kingpost" && TAKE_A_KEY.includes(imported.exported ?? "") && !isText;
}

/** A locale may come first. A variable there could also be the key, followed by its argument. */
function keyArgumentOf({ arguments: [first, second] }: CallExpression): Node | undefined {
  const name = nameOf(first?.type === "CallExpression" ? first.callee : first);
  return /locale$/i.test(name ?? "") ? second : first;
}

/** Whether it is `….method()`, or with `source` `source(…).method()`. */
function calls({ callee }: CallExpression, method: string, source?: string): boolean {
  if (callee.type !== "MemberExpression" || nameOf(callee) !== method) return false;
  return source === undefined || (callee.object.type === "CallExpression" && nameOf(callee.object.callee) === source);
}

function nameOf(node: Node | undefined): string | undefined {
  if (node?.type === "MemberExpression") return node.computed ? undefined : nameOf(node.property);
  return node?.type === "Identifier" ? node.name : undefined;
}

function methodAround({ start }: Node, { classes }: SourceModule): string | undefined {
  const members = classes.flatMap(({ body }) => body.body);
  const member = members.find((each) => Number(each.start) <= Number(start) && Number(start) < Number(each.end));
  return member?.type === "ClassMethod" ? nameOf(member.key) : undefined;
}
