import type { Position } from "../../diagnostics/source-file.js";
import type { Analysis } from "../analyse/analyse.js";
import type { MarkupFlow } from "../analyse/markup.js";
import { type Code, call, member } from "../emit/code.js";
import { type Context, enterClass, enterMember, type Gap } from "../emit/context.js";
import { emitPrintable } from "../emit/expressions/concatenation.js";
import { emitConversion } from "../emit/expressions/conversion.js";
import { emit } from "../emit/expressions/emit-expression.js";
import { type Import, ModuleNames } from "../emit/module-names.js";
import { classesInModuleOf } from "../emit/placement.js";
import { emitStatements } from "../emit/statements/emit-statement.js";
import type { ClassSymbol, Unit } from "../model/symbols.js";
import type { Expression, StatementOf } from "../model/tree.js";
import { CHAR, DOUBLE, FLOAT, primitiveOf, UNCHECKED } from "../model/types.js";
import { emitDeclarations } from "./emit-declarations.js";
import type { PageOutline } from "./page-outline.js";
import { SERVICE_METHOD } from "./page-to-java.js";

/** A page's TypeScript, in the pieces that its outline has places for. */
export interface PageCode {
  /** For each part, its expressions and the statements after it. */
  readonly parts: readonly { readonly values: readonly string[]; readonly after: string }[];
  readonly declarations: readonly string[];
  readonly imports: readonly Import[];
  readonly gaps: readonly Gap[];
  readonly rawOutput: readonly Position[];
}

const MARK = "\0";

/** Undefined if the scriptlets, taken together, are not valid Java. */
export function emitPage(
  outline: PageOutline,
  page: ClassSymbol,
  unit: Unit,
  analysis: Analysis,
  markup: MarkupFlow,
): PageCode | undefined {
  const service = page.methods.find(({ name }) => name === SERVICE_METHOD);
  if (!service?.body) return undefined;
  const memberNames = [...page.fields, ...page.methods].map((member) => analysis.names.of(member));
  const names = new ModuleNames(unit, classesInModuleOf(page), memberNames);
  const gaps: Gap[] = [];
  const context = enterClass({ analysis, unit, names, gaps }, page, null);

  const values = new Map<number, string[]>();
  const rawOutput: Position[] = [];
  const emitPagePart = (part: StatementOf<"pagePart">, inside: Context): string => {
    const texts = part.values.map((value, index) => {
      const place = outline.parts[part.index]?.values[index];
      if (!place || place.inAttribute) return attributeValue(value, inside).text;
      if (!markup.needsRaw(value)) return printedValue(value, inside).text;
      rawOutput.push(place.inclusion.file.source.positionAt(place.node.codeStart));
      return call("raw", emit(value, inside)).text;
    });
    values.set(part.index, texts);
    return MARK;
  };
  const [, ...between] = emitStatements(service.body, { ...enterMember(context, service, null), emitPagePart }).split(
    MARK,
  );
  const isComplete = outline.parts.every((part, index) => values.get(index)?.length === part.values.length);
  if (!isComplete || between.length !== outline.parts.length) return undefined;

  const { declarations, wait } = emitDeclarations(outline, context);
  const parts = between.map((after, index) => ({
    values: values.get(index) ?? [],
    after: index === 0 ? wait + after : after,
  }));
  return { parts, declarations, imports: names.imports, gaps, rawOutput };
}

function isFloatingPoint({ type }: Expression): boolean {
  return primitiveOf(type) === DOUBLE || primitiveOf(type) === FLOAT;
}

function printedValue(value: Expression, context: Context): Code {
  if (value.type.kind === "array" && value.type.element === CHAR) return member(emit(value, context), '.join("")');
  return isFloatingPoint(value) ? emitPrintable(value, context) : emit(value, context);
}

function attributeValue(value: Expression, context: Context): Code {
  return isFloatingPoint(value) ? emitConversion(value, UNCHECKED, context) : emit(value, context);
}
