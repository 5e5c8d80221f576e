import type { Position } from "../../diagnostics/source-file.js";
import type { Analysis } from "../analyse/analyse.js";
import type { Storage } from "../analyse/usage.js";
import type { Obstacle } from "../model/obstacle.js";
import type { ClassSymbol, Unit, Variable } from "../model/symbols.js";
import type { StatementOf } from "../model/tree.js";
import type { CodeMember } from "../model/walk.js";
import type { ModuleNames } from "./module-names.js";

/** A place in the output where Java was left standing. */
export interface Gap {
  readonly obstacle: Obstacle;
  readonly at: Position;
  readonly owner: ClassSymbol;
  /** Undefined where it is the class itself that lacks something. */
  readonly member: CodeMember | undefined;
}

export interface ModuleContext {
  readonly analysis: Analysis;
  readonly unit: Unit;
  readonly names: ModuleNames;
  readonly gaps: Gap[];
  /** Gives the text that stands for a part of the page. */
  readonly emitPagePart?: (part: StatementOf<"pagePart">, context: Context) => string;
}

export interface ClassContext extends ModuleContext {
  readonly owner: ClassSymbol;
  /** The code that a local or anonymous class stands in. */
  readonly around: Context | null;
}

export interface Context extends ClassContext {
  readonly member: CodeMember;
  /** What the code turned out to need from the function that holds it. */
  readonly needs: { self: boolean; async: boolean };
  /** Null where `await` is allowed; else it says, for the report, what cannot wait. */
  readonly cannotWait: string | null;
  /** Loop variables that stay within the bounds of an array. */
  readonly safeIndexes: ReadonlyMap<Variable, Storage>;
  /** In a constructor, which has the enclosing object before its field does. */
  readonly outerParameter?: string;
}

const NO_INDEXES: ReadonlyMap<Variable, Storage> = new Map();

export function enterMember(context: ClassContext, member: CodeMember, cannotWait: string | null): Context {
  return {
    ...context,
    member,
    cannotWait,
    needs: { self: false, async: false },
    safeIndexes: NO_INDEXES,
    outerParameter: undefined,
  };
}

export function enterClass(context: ModuleContext, owner: ClassSymbol, around: Context | null): ClassContext {
  const { analysis, unit, names, gaps } = context;
  return { analysis, unit, names, gaps, owner, around };
}

/** This code and, outwards, the code that its class stands in. */
export function enclosingContexts<T extends ClassContext>(context: T): (T | Context)[] {
  return context.around ? [context, ...enclosingContexts(context.around)] : [context];
}

/** The variable by which local classes reach the `this` of the code around them. */
export function selfName(context: ClassContext): string {
  const depth = enclosingContexts(context).length;
  return context.names.generated(depth === 1 ? "self" : `self${depth}`);
}

/** To be called after the code is emitted. */
export function selfDeclaration(context: Context): string {
  return context.needs.self ? `const ${selfName(context)} = this;` : "";
}
