import type { Dispatcher } from "../../analyse/member-names.js";
import { isPageClass, type MethodSymbol } from "../../model/symbols.js";
import { braces, lines, primary } from "../code.js";
import { type ClassContext, type Context, enterMember, selfDeclaration } from "../context.js";
import { emitStatements } from "../statements/emit-statement.js";
import { locked } from "../statements/synchronized.js";
import { emitType, emitTypeParameters } from "../types.js";
import { modifierOf } from "../visibility.js";
import { commented, setApart } from "./commented.js";

export function emitMethod(method: MethodSymbol, classContext: ClassContext): string {
  const { analysis, owner } = classContext;
  const context = enterMethod(method, classContext);
  const signature = analysis.names.of(method) + emitSignature(method, context);
  const modifiers = modifierOf(method, analysis) + (method.static ? "static " : "");
  if (method.abstract) {
    return commented(
      method.declaration,
      analysis.reflection.exists(owner) ? `${modifiers}abstract ${signature};` : `${signature};`,
    );
  }
  const async = context.cannotWait ? "" : "async ";
  const head = isPageClass(owner) ? `${async}function ` : modifiers + async;
  return setApart(commented(method.declaration, `${head}${signature} ${braces(emitBody(method, context))}`));
}

function enterMethod(method: MethodSymbol, context: ClassContext): Context {
  return enterMember(context, method, context.analysis.blocking.isAsync(method) ? null : `${method.name}()`);
}

function emitBody(method: MethodSymbol, context: Context): string {
  const statements = emitStatements(method.body ?? [], context);
  const needsLock = method.synchronized && !context.cannotWait && context.analysis.blocking.needsLock(method);
  if (!needsLock) return lines([selfDeclaration(context), statements]);
  const { owner, names } = context;
  const monitor = isPageClass(owner)
    ? JSON.stringify(context.unit.source.name)
    : method.static
      ? names.ofClass(owner, "value")
      : "this";
  return lines([selfDeclaration(context), locked(primary(monitor), statements, context)]);
}

function emitSignature(method: MethodSymbol, context: Context): string {
  const returns = emitType(method.returns, context);
  const parameters = emitParameters(method, context).join(", ");
  return `${emitTypeParameters(method.typeParameters, context)}(${parameters}): ${context.cannotWait ? returns : `Promise<${returns}>`}`;
}

export function emitParameters({ parameters, varargs }: MethodSymbol, context: Context): string[] {
  return parameters.map((parameter, index) => {
    const dots = varargs && index === parameters.length - 1 ? "..." : "";
    return `${dots}${context.names.ofVariable(parameter)}: ${emitType(parameter.type, context)}`;
  });
}

export function emitDispatcher({ name, methods, inherited }: Dispatcher, context: ClassContext): string {
  const rest = context.names.generated("values");
  const passesOn = inherited.length > 0;
  const signatures = methods.map((method) => `${name}${emitSignature(method, enterMethod(method, context))};`);
  signatures.push(
    ...inherited.map((method) => `${name}(${emitParameters(method, enterMethod(method, context)).join(", ")}): any;`),
  );
  const branches = methods.map((method, index) => {
    const values = method.parameters.map((_, position) => `${rest}[${position}]`);
    const test = passesOn || index < methods.length - 1 ? `if (${rest}.length === ${values.length}) ` : "";
    return `${test}return this.${context.analysis.names.of(method)}(${values.join(", ")});`;
  });
  const otherwise = `return Reflect.apply(super.${name}, this, ${rest});`;
  const body = braces(lines(passesOn ? [...branches, otherwise] : branches));
  return setApart(lines([...signatures, `${name}(...${rest}: any[]): any ${body}`]));
}
