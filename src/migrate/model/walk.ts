import type { ClassSymbol, FieldSymbol, InitializerBlock, MethodSymbol } from "./symbols.js";
import type { Expression, Node } from "./tree.js";

/** Visits the nodes and all below them, but not the members of classes. A visitor returns false to stay out of a node. */
export function walk(nodes: readonly (Node | null | undefined)[], visit: (node: Node) => unknown): void {
  for (const node of nodes) {
    if (node && visit(node) !== false) walk(childrenOf(node), visit);
  }
}

export function someNode(nodes: readonly (Node | null | undefined)[], test: (node: Node) => boolean): boolean {
  return nodes.some((node) => node && (test(node) || someNode(childrenOf(node), test)));
}

export function childrenOf(node: Node): readonly (Node | null)[] {
  switch (node.kind) {
    case "field":
    case "increment":
      return [node.target];
    case "element":
      return [node.array, node.index];
    case "length":
    case "arrayCopy":
    case "spread":
      return [node.array];
    case "call":
      return [node.target, ...node.arguments];
    case "new":
      return [node.outer, ...node.arguments];
    case "newArray":
      return node.lengths;
    case "arrayLiteral":
      return node.elements;
    case "unary":
    case "conversion":
    case "cast":
    case "instanceof":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "concatenation":
      return node.parts;
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "assignment":
      return [node.target, node.value];
    case "let":
      return [...node.bindings.map(({ value }) => value), ...node.steps];
    case "lambda":
    case "block":
    case "tagBody":
      return node.body;
    case "expression":
      return [node.expression];
    case "variables":
      return node.declarators.map(({ value }) => value);
    case "if":
      return [node.condition, ...node.whenTrue, ...(node.whenFalse ?? [])];
    case "while":
    case "do":
      return [node.condition, ...node.body];
    case "for":
      return [...node.start, node.condition, ...node.updates, ...node.body];
    case "forEach":
      return [node.iterable, ...node.body];
    case "switch":
      return [node.selector, ...node.cases.flatMap(({ label, body }) => [label, ...body])];
    case "labelled":
      return [node.body];
    case "return":
    case "throw":
      return [node.value];
    case "try":
      return [...node.body, ...node.catches.flatMap(({ body }) => body), ...(node.finally ?? [])];
    case "synchronized":
      return [node.monitor, ...node.body];
    case "pagePart":
      return node.values;
    default:
      return [];
  }
}

export type CodeMember = FieldSymbol | MethodSymbol | InitializerBlock;

export function codeMembersOf({ fields, blocks, constructors, methods }: ClassSymbol): CodeMember[] {
  return [...fields, ...blocks, ...constructors, ...methods];
}

export function codeOf(member: CodeMember): readonly (Node | null | undefined)[] {
  if (member.kind === "field") return [member.initializer];
  if (member.kind === "block") return member.body;
  return [member.chain?.outer, ...(member.chain?.arguments ?? []), ...(member.body ?? [])];
}

/** The local or anonymous class that a node declares. */
export function classDeclaredBy(node: Node): ClassSymbol | undefined {
  if (node.kind === "localClass") return node.symbol;
  return node.kind === "new" ? node.body : undefined;
}

const EFFECTS = new Set<Node["kind"]>(["call", "new", "assignment", "increment", "untranslated"]);

export function hasEffects(expression: Expression): boolean {
  return someNode([expression], ({ kind }) => EFFECTS.has(kind));
}

export function withoutConversions(expression: Expression): Expression {
  return expression.kind === "conversion" ? withoutConversions(expression.operand) : expression;
}
