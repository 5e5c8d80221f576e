import { type ClassSymbol, withNested } from "../../model/symbols.js";
import type { Creation } from "../../model/tree.js";
import { braces, type Code, lines, primary } from "../code.js";
import { type ClassContext, type Context, enterClass } from "../context.js";
import { constructorArguments } from "../expressions/creation.js";
import { emitTypeParameters } from "../types.js";
import { emitClassBody } from "./class-body.js";
import { commented, setApart } from "./commented.js";
import { emitHeritage, emitMergedInterface } from "./heritage.js";

export function emitClass(context: ClassContext, isExported: boolean): string {
  const { owner, names, analysis } = context;
  const name = names.ofClass(owner, "value");
  const prefix = isExported ? "export " : "";
  const keyword = analysis.reflection.exists(owner) ? `${isAbstract(owner) ? "abstract " : ""}class` : "interface";
  const head = `${prefix}${keyword} ${name}${emitTypeParameters(owner.typeParameters, context)}${emitHeritage(context)}`;
  const merged = emitMergedInterface(name, context);
  const declaration = commented(owner.declaration, `${head} ${braces(emitClassBody(context))}`);
  return setApart(lines([declaration, merged && `\n${prefix}${merged}`]));
}

/** An enum is, if its constants fill in its methods. */
function isAbstract({ abstract, methods }: ClassSymbol): boolean {
  return abstract || methods.some((method) => method.abstract);
}

export function emitLocalClass(symbol: ClassSymbol, context: Context): string {
  return lines(withNested(symbol).map((part) => emitClass(enterClass(context, part, context), false)));
}

export function emitAnonymousClass(symbol: ClassSymbol, creation: Creation, around: Context): Code {
  const context = enterClass(around, symbol, around);
  // It needs a constructor only to run initialisers. The arguments are then passed from there, by closure.
  const { movesInitializers } = around.analysis.construction.planFor(symbol);
  const heritage = emitHeritage(context);
  const body = braces(emitClassBody(context, movesInitializers ? creation : undefined));
  const created = `new (class${heritage} ${body})(${movesInitializers ? "" : constructorArguments(creation, around)})`;
  const nested = Array.from(symbol.nested.values(), (inner) => emitLocalClass(inner, around));
  return primary(nested.length === 0 ? created : `(() => ${braces(lines([...nested, `return ${created};`]))})()`);
}
