import { overrideNameOf } from "../../analyse/name-register.js";
import type { Lambda, Statement } from "../../model/tree.js";
import { arrow, type Code, call, primary } from "../code.js";
import type { Context } from "../context.js";
import { emitBlock } from "../statements/emit-statement.js";
import { emitType } from "../types.js";
import { emit } from "./emit-expression.js";

export function emitLambda(node: Lambda, context: Context): Code {
  const { analysis, names } = context;
  const { type, method } = node;
  const isAsync = analysis.blocking.isAsync(node);
  const inside = { ...context, cannotWait: isAsync ? null : `a lambda for ${type.symbol.fullName}` };
  const parameters = node.parameters.map((variable) => {
    // A method reference names its class, from which TypeScript must infer as Java did.
    const annotation = variable.synthetic && !context.unit.isPage ? `: ${emitType(variable.type, context)}` : "";
    return names.ofVariable(variable) + annotation;
  });
  const code = arrow(`${isAsync ? "async " : ""}(${parameters.join(", ")})`, lambdaBody(node.body, inside));
  if (type.symbol.kind === "function") return code;

  const methods = primary(
    `{ ${method.owner.library ? overrideNameOf(method) : analysis.names.of(method)}: ${code.text} }`,
  );
  if (!analysis.reflection.isRecorded(type.symbol)) return methods;
  return call(names.runtime("implementing"), primary(names.ofClass(type.symbol, "value")), methods);
}

function lambdaBody(body: readonly Statement[], context: Context): string {
  const [only] = body.length === 1 ? body : [];
  const value =
    only?.kind === "return"
      ? only.value
      : only?.kind === "expression" && only.expression.kind === "call" && only.expression;
  if (!value) return emitBlock(body, context);
  const { text } = emit(value, context);
  return text.startsWith("{") ? `(${text})` : text;
}
