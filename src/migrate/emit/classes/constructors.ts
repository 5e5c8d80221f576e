import { findField } from "../../model/hierarchy.js";
import { hasOuterObject, type MethodSymbol, OUTER_FIELD } from "../../model/symbols.js";
import type { ConstructorCall } from "../../model/tree.js";
import { braces, lines } from "../code.js";
import { type ClassContext, type Context, enterMember, selfDeclaration } from "../context.js";
import { constructorArguments } from "../expressions/creation.js";
import { emit } from "../expressions/emit-expression.js";
import { emitStatements } from "../statements/emit-statement.js";
import { emitType } from "../types.js";
import { commented, setApart } from "./commented.js";
import { superclassOf } from "./heritage.js";
import { continued, emitMovedInitializers } from "./initializers.js";
import { emitParameters } from "./methods.js";

/** The constructor of a class that has one in Java. An anonymous class passes the `chain` of its `new`. */
export function emitSoleConstructor(method: MethodSymbol, classContext: ClassContext, chain = method.chain): string {
  const context = enterConstructor(method, classContext);
  const parameters = constructorParameters(method, context);
  const start = emitSuperCall(chain, context);
  const work = lines([emitMovedInitializers(false, context), emitStatements(method.body ?? [], context)]);
  const rest = lines([
    keepOuter(context),
    selfDeclaration(context),
    context.cannotWait ? work : continued(work, context),
  ]);
  const isHidden = method.visibility === "private" && !context.analysis.usage.isCalledOutside(method);
  const isDefault = parameters.length === 0 && rest === "" && /^(super\(\);)?$/.test(start) && !isHidden;
  if (isDefault) return "";
  const text = `${isHidden ? "private " : ""}constructor(${parameters.join(", ")}) ${braces(lines([start, rest]))}`;
  return setApart(commented(method.declaration, text));
}

export function enterConstructor(method: MethodSymbol, classContext: ClassContext): Context {
  const { analysis, names, owner } = classContext;
  const context = enterMember(classContext, method, analysis.blocking.isAsync(method) ? null : "a constructor");
  return hasOuterObject(owner) ? { ...context, outerParameter: names.generated("outer") } : context;
}

export function constructorParameters(method: MethodSymbol, context: Context): string[] {
  const link = context.outerParameter && findField(context.owner, OUTER_FIELD);
  const outer = link ? [`${context.outerParameter}: ${emitType(link.type, context)}`] : [];
  return [...outer, ...emitParameters(method, context)];
}

export function keepOuter({ outerParameter, owner, analysis }: Context): string {
  const link = outerParameter && findField(owner, OUTER_FIELD);
  return link ? `this.${analysis.names.of(link)} = ${outerParameter};` : "";
}

export function emitSuperCall(chain: ConstructorCall | undefined, context: Context): string {
  const before = beforeSuper(context);
  const failure = chain && !chain.method ? chain.arguments.map((reason) => `${emit(reason, before).text};`) : [];
  if (!superclassOf(context.owner, context.analysis)) return lines(failure);
  return lines([...failure, `super(${chain?.method ? constructorArguments(chain, before) : ""});`]);
}

export function beforeSuper(context: Context): Context {
  return { ...context, cannotWait: "an argument of this() or super()" };
}
