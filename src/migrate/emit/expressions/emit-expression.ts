import type { Expression } from "../../model/tree.js";
import { type Code, list, member, Precedence, primary, within } from "../code.js";
import type { Context } from "../context.js";
import { emitElement, emitNewArray, emitSpread } from "./arrays.js";
import { emitAssignment, emitIncrement, emitLet } from "./assignment.js";
import { emitCall } from "./call.js";
import { emitCast, emitClassLiteral, emitInstanceof } from "./casts.js";
import { emitConcatenation } from "./concatenation.js";
import { emitConversion } from "./conversion.js";
import { emitCreation } from "./creation.js";
import { emitField, emitThis } from "./field.js";
import { emitLambda } from "./lambda.js";
import { emitLiteral } from "./literal.js";
import { emitBinary, emitUnary } from "./operators.js";
import { emitUntranslated } from "./untranslated.js";

export function emit(node: Expression, context: Context): Code {
  switch (node.kind) {
    case "literal":
      return emitLiteral(node, context);
    case "local":
      return primary(context.names.ofVariable(node.variable));
    case "this":
      return emitThis(node.of, context);
    case "field":
      return emitField(node, context);
    case "element":
      return emitElement(node, context);
    case "length":
      return member(emit(node.array, context), ".length");
    case "arrayCopy":
      return member(emit(node.array, context), ".slice()");
    case "spread":
      return emitSpread(node.array, context);
    case "arrayLiteral":
      return primary(`[${list(emitAll(node.elements, context))}]`);
    case "newArray":
      return emitNewArray(node.type, node.lengths, context);
    case "call":
      return emitCall(node, context);
    case "new":
      return emitCreation(node, context);
    case "unary":
      return emitUnary(node, context);
    case "binary":
      return emitBinary(node, context);
    case "concatenation":
      return emitConcatenation(node.parts, context);
    case "conditional": {
      const condition = within(emit(node.condition, context), Precedence.conditional + 1);
      const [whenTrue, whenFalse] = [emit(node.whenTrue, context), emit(node.whenFalse, context)];
      return { text: `${condition} ? ${whenTrue.text} : ${whenFalse.text}`, precedence: Precedence.conditional };
    }
    case "assignment":
      return emitAssignment(node, context);
    case "increment":
      return emitIncrement(node, context);
    case "let":
      return emitLet(node, context);
    case "conversion":
      return emitConversion(node.operand, node.type, context);
    case "cast":
      return emitCast(node, context);
    case "instanceof":
      return emitInstanceof(node, context);
    case "classLiteral":
      return emitClassLiteral(node, context);
    case "lambda":
      return emitLambda(node, context);
    case "untranslated":
      return emitUntranslated(node.obstacle, node, context);
  }
}

export function emitAll(nodes: readonly Expression[], context: Context): Code[] {
  return nodes.map((node) => emit(node, context));
}
