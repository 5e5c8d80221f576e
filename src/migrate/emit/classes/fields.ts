import type { FieldSymbol } from "../../model/symbols.js";
import type { Expression } from "../../model/tree.js";
import { type Code, primary } from "../code.js";
import { type ClassContext, type Context, enterMember, selfName } from "../context.js";
import { emit } from "../expressions/emit-expression.js";
import { emitUntranslated } from "../expressions/untranslated.js";
import { defaultValueOf, emitType } from "../types.js";
import { modifierOf } from "../visibility.js";
import { commented } from "./commented.js";

export function emitFieldDeclaration(field: FieldSymbol, context: ClassContext): string {
  const { analysis } = context;
  const { construction, names } = analysis;
  const property = names.propertyOf(field);
  const isReadonly = property ? !property.setter : field.final && construction.canBeReadonly(field);
  const { superVaries, isEnteredEarly } = construction.planFor(field.owner);
  const isSetElsewhere = !field.static && (superVaries || (isEnteredEarly && !field.initializer));
  const modifiers = (isSetElsewhere ? "declare " : "") + modifierOf(field, analysis) + (field.static ? "static " : "");
  const head = `${modifiers}${isReadonly ? "readonly " : ""}${names.of(field)}: ${emitType(field.type, context)}`;
  const text = isSetElsewhere ? `${head};` : `${head}${initialValue(field, context)};`;
  // The accessors are gone, and what their comments say is now said of the field.
  const described = [field, property?.getter, property?.setter].find((one) => one?.declaration?.comments.trim());
  return commented(field.declaration, described && described !== field ? commented(described.declaration, text) : text);
}

function initialValue(field: FieldSymbol, context: ClassContext): string {
  const { construction } = context.analysis;
  const { initializer } = field;
  if (initializer && !construction.isMoved(field)) return ` = ${emitInPlace(field, initializer, context).text}`;
  // The constructor is bound to set it, and nothing can see it before.
  const isSetOnce =
    field.final &&
    !field.static &&
    field.type.kind !== "primitive" &&
    !construction.planFor(field.owner).leavesConstructor;
  return isSetOnce ? "" : ` = ${defaultValueOf(field.type)}`;
}

function emitInPlace(field: FieldSymbol, initializer: Expression, classContext: ClassContext): Code {
  const context = enterMember(classContext, field, `the initialiser of ${field.name}`);
  const value = emitInitializer(initializer, context);
  return context.needs.self ? primary(`((${selfName(context)}) => ${value.text})(this)`) : value;
}

export function emitInitializer(value: Expression, context: Context): Code {
  if (value.kind === "untranslated") return emitUntranslated(value.obstacle, value, context, "untranslatedValue");
  return emit(value, context);
}

/** Names the fields that a shared session store leaves out. */
export function emitTransientList({ owner, analysis }: ClassContext): string {
  const names = owner.fields
    .filter((field) => field.transient && !field.static)
    .map((field) => `"${analysis.names.of(field)}"`);
  return names.length === 0 ? "" : `static readonly transient: readonly string[] = [${names.join(", ")}];`;
}
