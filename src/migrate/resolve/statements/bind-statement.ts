import type { Statement } from "../../model/tree.js";
import { BOOLEAN, UNCHECKED } from "../../model/types.js";
import { followsBlankLine, followsOnLine, isComment, MalformedSyntax, type Syntax } from "../../parse/syntax.js";
import { bind, bindValue, guarded, untranslatedNode } from "../expressions/bind-expression.js";
import { convert } from "../expressions/convert.js";
import { unsupported } from "../expressions/literal.js";
import type { Scope } from "../scope.js";
import { bindLocalClass, bindVariables } from "./locals.js";
import { bindFor, bindForEach } from "./loops.js";
import { bindPageMarker } from "./page-markers.js";
import { bindSwitch } from "./switch.js";
import { bindTry } from "./try.js";

export function bindStatements(nodes: readonly Syntax[], scope: Scope): Statement[] {
  return nodes.flatMap((node, index): Statement[] => {
    const gap: Statement[] = index > 0 && followsBlankLine(node) ? [{ kind: "blankLine" }] : [];
    if (!isComment(node)) return [...gap, bindStatement(node, scope)];
    const previous = nodes[index - 1];
    const endsLine =
      previous !== undefined && !isComment(previous) && followsOnLine(node) && isSameLine(previous, node);
    return [...gap, { kind: "comment", text: node.text, endsLine }];
  });
}

function isSameLine(previous: Syntax, node: Syntax): boolean {
  return !node.source.text.slice(previous.end, node.start).includes("\n");
}

/** The body of a branch or a loop, with or without its braces. */
export function bindBody(node: Syntax, scope: Scope): Statement[] {
  if (node.type === ";") return [];
  return bindStatements(node.type === "block" ? node.children : [node], scope.block());
}

function bindStatement(node: Syntax, scope: Scope): Statement {
  try {
    if (node.type !== "block" && node.ofType("ERROR")) throw new MalformedSyntax();
    return (scope.file.unit.isPage && bindPageMarker(node, scope)) || bindKnownStatement(node, scope);
  } catch (error) {
    return { kind: "expression", expression: untranslatedNode(error, node) };
  }
}

function bindKnownStatement(node: Syntax, scope: Scope): Statement {
  switch (node.type) {
    case "block":
    case ";":
      return { kind: "block", body: bindBody(node, scope) };
    case "expression_statement":
      return { kind: "expression", expression: bindValue(node.at(0), scope) };
    case "local_variable_declaration":
      return bindVariables(node, scope);
    case "class_declaration":
      return bindLocalClass(node, scope);
    case "if_statement":
      return bindIf(node, scope);
    case "while_statement":
    case "do_statement": {
      const condition = bindValue(node.get("condition").at(0), scope, BOOLEAN);
      return {
        kind: node.type === "do_statement" ? "do" : "while",
        condition,
        body: bindBody(node.get("body"), scope),
      };
    }
    case "for_statement":
      return bindFor(node, scope.block());
    case "enhanced_for_statement":
      return bindForEach(node, scope.block());
    case "switch_expression":
      return bindSwitch(node, scope.block());
    case "labeled_statement":
      return { kind: "labelled", label: node.at(0).text, body: bindStatement(node.at(-1), scope) };
    case "break_statement":
    case "continue_statement":
      return {
        kind: "jump",
        keyword: node.type === "break_statement" ? "break" : "continue",
        label: node.children[0]?.text ?? null,
      };
    case "return_statement":
      return bindReturn(node.children[0], scope);
    case "throw_statement":
      return { kind: "throw", value: bindValue(node.at(0), scope) };
    case "try_statement":
    case "try_with_resources_statement":
      return bindTry(node, scope);
    case "synchronized_statement":
      return { kind: "synchronized", monitor: bindValue(node.at(0), scope), body: bindBody(node.get("body"), scope) };
    case "assert_statement":
      // Servers run with assertions off.
      return { kind: "comment", text: node.text.replace(/^/gm, "// "), endsLine: false };
    default:
      throw unsupported(node);
  }
}

function bindIf(node: Syntax, scope: Scope): Statement {
  const alternative = node.find("alternative");
  return {
    kind: "if",
    condition: bindValue(node.get("condition").at(0), scope, BOOLEAN),
    whenTrue: bindBody(node.get("consequence"), scope),
    whenFalse: alternative ? bindBody(alternative, scope) : null,
  };
}

function bindReturn(node: Syntax | undefined, scope: Scope): Statement {
  if (!node) return { kind: "return", value: null };
  const type = scope.result?.type ?? UNCHECKED;
  const value = guarded(node, type, () => {
    const returned = bind(node, scope, type);
    scope.result?.found.push(returned.type);
    return convert(returned, type);
  });
  return { kind: "return", value };
}
