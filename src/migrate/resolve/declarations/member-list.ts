import type { Declaration, Unit, Visibility } from "../../model/symbols.js";
import { followsBlankLine, followsOnLine, isComment, type Syntax } from "../../parse/syntax.js";

export interface MemberSyntax {
  readonly node: Syntax;
  readonly declaration: Declaration;
}

/** The members of a class body or a file, each with the comments that belong to it. */
export function listMembers(nodes: readonly Syntax[], unit: Unit): MemberSyntax[] {
  const members: { node: Syntax; declaration: Declaration & { trailingComment: string } }[] = [];
  let comments = "";
  for (const node of nodes.flatMap((child) => (child.type === "enum_body_declarations" ? child.children : [child]))) {
    const previous = members.at(-1);
    const gap = followsBlankLine(node) ? "\n" : "";
    if (!isComment(node)) {
      members.push({ node, declaration: { unit, start: node.start, comments: comments + gap, trailingComment: "" } });
      comments = "";
    } else if (previous && comments === "" && node.start >= previous.node.end && followsOnLine(node)) {
      previous.declaration.trailingComment += ` ${node.text}`;
    } else comments += `${gap}${node.text}\n`;
  }
  const last = members.at(-1);
  if (last && comments) last.declaration.trailingComment += `\n${comments}`;
  return members;
}

export function hasModifier(node: Syntax, modifier: string): boolean {
  return node.ofType("modifiers")?.ofType(modifier) !== undefined;
}

export function visibilityOf(node: Syntax): Visibility {
  return (["public", "protected", "private"] as const).find((modifier) => hasModifier(node, modifier)) ?? "package";
}

export function annotationsOf(node: Syntax): string[] {
  const modifiers = node.ofType("modifiers")?.children ?? [];
  return modifiers.flatMap((modifier) => modifier.find("name")?.text.replace(/^.*\./, "") ?? []);
}
