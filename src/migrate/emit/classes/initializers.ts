import { type FieldSymbol, type InitializerBlock, initializersOf } from "../../model/symbols.js";
import { braces, lines } from "../code.js";
import { type ClassContext, type Context, enterMember } from "../context.js";
import { emitStatements } from "../statements/emit-statement.js";
import { defaultValueOf } from "../types.js";
import { commented, setApart } from "./commented.js";
import { emitInitializer } from "./fields.js";

/** The initialisers that could not stay with their fields, and the blocks, as statements in Java's order. */
export function emitMovedInitializers(isStatic: boolean, context: Context): string {
  const { owner, analysis } = context;
  const { construction, names } = analysis;
  const { superVaries, isEnteredEarly } = construction.planFor(owner);
  const needsDefault = (field: FieldSymbol): boolean =>
    !field.static && !field.initializer && field.declaration !== undefined;
  const unset = !isStatic && superVaries && !isEnteredEarly ? owner.fields.filter(needsDefault) : [];
  const statements = initializersOf(owner, isStatic).map((member) => {
    const inside = { ...context, member };
    if (member.kind === "block") return commented(member.declaration, emitBlockInPlace(member, inside));
    if (!member.initializer || !construction.isMoved(member)) return "";
    return `this.${names.of(member)} = ${emitInitializer(member.initializer, inside).text};`;
  });
  return lines([...unset.map((field) => `this.${names.of(field)} = ${defaultValueOf(field.type)};`), ...statements]);
}

function emitBlockInPlace({ body }: InitializerBlock, context: Context): string {
  const statements = emitStatements(body, context);
  return body.some(({ kind }) => kind === "variables") ? braces(statements) : statements;
}

export function emitStaticBlock(block: InitializerBlock, context: ClassContext): string {
  const body = emitStatements(block.body, enterMember(context, block, "a static initialiser"));
  return setApart(commented(block.declaration, `static ${braces(body)}`));
}

/** Whoever uses the class waits for this to finish. */
export function emitAsyncStatics(context: ClassContext): string {
  const [first] = initializersOf(context.owner, true);
  if (!first || !context.analysis.blocking.hasAsyncStatics(context.owner)) return "";
  const body = emitMovedInitializers(true, enterMember(context, first, null));
  return setApart(`static ${braces(continued(body, context))}`);
}

export function continued(body: string, { names }: ClassContext): string {
  return body === "" ? "" : `${names.runtime("continueConstruction")}(this, async () => ${braces(body)});`;
}

/** Java gives all fields their defaults before any initialiser runs. For an object, its prototype shows them. */
export function emitEarlyDefaults({ owner, analysis }: ClassContext): string {
  const { construction, names } = analysis;
  const assign = (target: string, fields: readonly FieldSymbol[]): string => {
    const defaults = fields.map((field) => `${names.of(field)}: ${defaultValueOf(field.type)}`);
    return fields.length === 0 ? "" : `Object.assign(${target}, { ${defaults.join(", ")} });`;
  };
  const ofObjects = construction.planFor(owner).isEnteredEarly ? owner.fields.filter((field) => !field.static) : [];
  const body = lines([assign("this", construction.staticsReadEarly(owner)), assign("this.prototype", ofObjects)]);
  return body && setApart(`static ${braces(`// Code may reach these fields before they are initialised.\n${body}`)}`);
}
