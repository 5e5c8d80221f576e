import { isConstant } from "../analyse/constants.js";
import { commented } from "../emit/classes/commented.js";
import { emitClass } from "../emit/classes/emit-class.js";
import { emitInitializer } from "../emit/classes/fields.js";
import { emitMethod } from "../emit/classes/methods.js";
import { braces, lines } from "../emit/code.js";
import { type ClassContext, enterClass, enterMember } from "../emit/context.js";
import { classesInModuleOf } from "../emit/placement.js";
import { emitStatements } from "../emit/statements/emit-statement.js";
import { defaultValueOf, emitType } from "../emit/types.js";
import { type Declaration, type FieldSymbol, inSourceOrder } from "../model/symbols.js";
import type { CodeMember } from "../model/walk.js";
import type { PageOutline } from "./page-outline.js";
import { SERVICE_METHOD } from "./page-to-java.js";

export interface PageDeclarations {
  /** One for each declaration of the page. */
  readonly declarations: readonly string[];
  /** What the page must do first, if its initialisers wait for something. */
  readonly wait: string;
}

/** A page's members become its own functions and variables, which are set up once. */
export function emitDeclarations({ declarations }: PageOutline, context: ClassContext): PageDeclarations {
  const { owner: page, analysis, names } = context;
  const jspInit = page.methods.find(({ name }) => name === "jspInit");
  const starters = jspInit ? [...page.constructors, jspInit] : page.constructors;
  const waits = analysis.blocking.hasAsyncStatics(page) || starters.some((one) => analysis.blocking.isAsync(one));
  const deferred: string[] | undefined = waits ? [] : undefined;

  const members = [...page.fields, ...page.blocks, ...page.methods.filter(({ name }) => name !== SERVICE_METHOD)];
  const pieces: { declaration?: Declaration; text: string }[] = [
    ...classesInModuleOf(page)
      .slice(0, -1)
      .map((symbol) => ({
        declaration: symbol.declaration,
        text: emitClass(enterClass(context, symbol, null), false),
      })),
    ...members
      .sort(inSourceOrder)
      .map((member) => ({ declaration: member.declaration, text: emitMember(member, deferred, context) })),
  ];
  const start = jspInit ? `${waits ? "await " : ""}${analysis.names.of(jspInit)}();` : "";
  const ready = deferred && names.generated("initialised");
  const last = deferred ? `const ${ready} = (async () => ${braces(lines([...deferred, start]))})();` : start;
  pieces.push({ text: last });

  const holderOf = (offset = Number.POSITIVE_INFINITY): number =>
    declarations.findLastIndex((one) => one.start <= offset);
  const textOf = (index: number): string[] =>
    pieces.filter(({ declaration }) => holderOf(declaration?.start) === index).map(({ text }) => text);
  return { declarations: declarations.map((_, index) => lines(textOf(index))), wait: ready ? `\nawait ${ready};` : "" };
}

/** Initialisers go into `deferred` instead, if that is given. */
function emitMember(member: CodeMember, deferred: string[] | undefined, context: ClassContext): string {
  if (member.kind === "field") return emitField(member, deferred, context);
  if (member.kind !== "block") return emitMethod(member, context);
  const block = braces(emitStatements(member.body, enterMember(context, member, null)));
  deferred?.push(block);
  return deferred ? "" : block;
}

function emitField(field: FieldSymbol, deferred: string[] | undefined, context: ClassContext): string {
  const { names, usage } = context.analysis;
  const { initializer, type } = field;
  const value = initializer && emitInitializer(initializer, enterMember(context, field, null)).text;
  const isDeferred = deferred !== undefined && initializer !== undefined && !isConstant(initializer);
  if (isDeferred) deferred.push(`${names.of(field)} = ${value};`);
  const keyword = isDeferred || usage.writesOf(field).length > 0 ? "let" : "const";
  const first = (isDeferred ? undefined : value) ?? defaultValueOf(type);
  return commented(field.declaration, `${keyword} ${names.of(field)}: ${emitType(type, context)} = ${first};`);
}
