import { findField } from "../../model/hierarchy.js";
import type { Expression, Statement, SwitchCase } from "../../model/tree.js";
import { type JavaType, primitiveOf } from "../../model/types.js";
import { isComment, type Syntax } from "../../parse/syntax.js";
import { bind, bindValue, guarded } from "../expressions/bind-expression.js";
import { convert } from "../expressions/convert.js";
import { unsupported } from "../expressions/literal.js";
import type { Scope } from "../scope.js";
import { bindStatements } from "./bind-statement.js";

export function bindSwitch(node: Syntax, scope: Scope): Statement {
  const selector = guarded(node.get("condition"), undefined, () => {
    const value = bind(node.get("condition"), scope);
    return convert(value, primitiveOf(value.type) ?? value.type);
  });
  const cases: SwitchCase[] = [];
  let comments: Statement[] = [];
  for (const group of node.get("body").children) {
    if (isComment(group)) {
      comments.push(...bindStatements([group], scope));
      continue;
    }
    if (group.type !== "switch_block_statement_group") throw unsupported(group);
    const labels = group.allOfType("switch_label");
    const statements = group.children.filter(({ type }) => type !== "switch_label");
    for (const { children } of labels)
      cases.push({ label: children[0] ? bindLabel(children[0], selector.type, scope) : null, body: [] });
    cases.at(-1)?.body.push(...comments, ...bindStatements(statements, scope));
    comments = [];
  }
  cases.at(-1)?.body.push(...comments);
  return { kind: "switch", selector, cases };
}

function bindLabel(node: Syntax, type: JavaType, scope: Scope): Expression {
  const field = type.kind === "class" ? findField(type.symbol, node.text) : undefined;
  if (field?.static) return { kind: "field", type, target: null, field, start: node.start, end: node.end };
  return bindValue(node, scope, type);
}
