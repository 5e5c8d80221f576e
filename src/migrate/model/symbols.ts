import type { Position, SourceFile } from "../../diagnostics/source-file.js";
import type { ParsedLiteral } from "../parse/literals.js";
import type { ConstructorCall, Expression, Statement } from "./tree.js";
import type { ClassType, JavaType, TypeVariable } from "./types.js";

export type Visibility = "public" | "protected" | "package" | "private";

/** A Java file, or the Java that a page amounts to. */
export interface Unit {
  readonly source: SourceFile;
  readonly packageName: string;
  readonly isPage: boolean;
  /** The place in the application's own files that an offset in `source` comes from. */
  positionAt(offset: number): Position;
  /** The names of all its local variables, which generated names must avoid. */
  readonly localNames: Set<string>;
  /** The comments above its imports. */
  readonly heading: string;
}

/** Where something is declared in the application, and the comments around it. */
export interface Declaration {
  readonly unit: Unit;
  readonly start: number;
  readonly comments: string;
  readonly trailingComment: string;
}

/** How a class of the library appears in TypeScript; see library/README.md. */
export interface LibraryBinding {
  readonly module: string;
  readonly exportName: string;
  erased?: boolean;
  type?: string;
  instanceof?: string;
  cast?: string;
  extends?: string;
}

export interface ClassSymbol {
  /** A `function` is a functional interface of the library. A `missing` class is known by name only. */
  readonly kind: "class" | "interface" | "enum" | "function" | "missing";
  readonly name: string;
  /** With dots, also before the name of a nested class. */
  readonly fullName: string;
  readonly placement: "top" | "static" | "inner" | "local" | "anonymous";
  readonly outer: ClassSymbol | null;
  readonly abstract: boolean;
  readonly declaration?: Declaration;
  readonly library?: LibraryBinding;
  /** By their simple names. */
  readonly annotations?: readonly string[];
  typeParameters: readonly TypeVariable[];
  superclass: ClassType | null;
  interfaces: readonly ClassType[];
  readonly nested: Map<string, ClassSymbol>;
  readonly fields: FieldSymbol[];
  readonly methods: MethodSymbol[];
  readonly constructors: MethodSymbol[];
  readonly blocks: InitializerBlock[];
}

export interface InitializerBlock {
  readonly kind: "block";
  readonly static: boolean;
  readonly declaration: Declaration;
  body: readonly Statement[];
}

interface Member {
  readonly name: string;
  readonly owner: ClassSymbol;
  readonly visibility: Visibility;
  readonly static: boolean;
  readonly declaration?: Declaration;
  /** The TypeScript for a use of a library member. */
  readonly template?: string;
}

export interface FieldSymbol extends Member {
  readonly kind: "field";
  readonly type: JavaType;
  readonly final: boolean;
  readonly transient?: boolean;
  readonly isEnumConstant?: boolean;
  readonly constant?: ParsedLiteral;
  initializer?: Expression;
}

export interface MethodSymbol extends Member {
  readonly kind: "method" | "constructor";
  readonly typeParameters: readonly TypeVariable[];
  readonly parameters: readonly Variable[];
  readonly varargs: boolean;
  returns: JavaType;
  readonly abstract: boolean;
  readonly synchronized: boolean;
  /** A library method that returns a promise, or may. */
  readonly waits?: "async" | "hook";
  readonly asyncTemplate?: string;
  /** A constructor's `this(…)` or `super(…)`, written or not. */
  chain?: ConstructorCall;
  body?: readonly Statement[];
}

export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  type: JavaType;
  /** Made by the translator, which may give it another name. */
  readonly synthetic?: boolean;
}

export type MemberSymbol = FieldSymbol | MethodSymbol;

type ClassOutline = Pick<ClassSymbol, "kind" | "name" | "fullName"> & Partial<ClassSymbol>;

export function createClass(outline: ClassOutline): ClassSymbol {
  return {
    placement: "top",
    outer: null,
    abstract: false,
    typeParameters: [],
    superclass: null,
    interfaces: [],
    nested: new Map(),
    fields: [],
    methods: [],
    constructors: [],
    blocks: [],
    ...outline,
  };
}

type MethodOutline = Pick<MethodSymbol, "name" | "owner" | "returns"> & Partial<MethodSymbol>;

export function createMethod(outline: MethodOutline): MethodSymbol {
  return {
    kind: "method",
    visibility: "public",
    static: false,
    typeParameters: [],
    parameters: [],
    varargs: false,
    abstract: false,
    synchronized: false,
    ...outline,
  };
}

export function syntheticVariable(name: string, type: JavaType): Variable {
  return { kind: "variable", name, type, synthetic: true };
}

export function topLevelOf(symbol: ClassSymbol): ClassSymbol {
  return symbol.outer ? topLevelOf(symbol.outer) : symbol;
}

/** The class that stands for a page: its members become the page's own functions and variables. */
export function isPageClass(symbol: ClassSymbol): boolean {
  return symbol.outer === null && symbol.declaration?.unit.isPage === true;
}

/** The field of an inner class that holds its enclosing object. No Java name can clash with it. */
export const OUTER_FIELD = "<outer>";

/** Whether its constructors take the enclosing object. */
export function hasOuterObject(symbol: ClassSymbol): boolean {
  return symbol.placement === "inner" && symbol.outer !== null && !isPageClass(symbol.outer);
}

/** The name that `Class.getName` gives. */
export function binaryNameOf({ outer, name, fullName }: ClassSymbol): string {
  return outer ? `${binaryNameOf(outer)}$${name}` : fullName;
}

export function withNested(symbol: ClassSymbol): ClassSymbol[] {
  return [symbol, ...Array.from(symbol.nested.values()).flatMap(withNested)];
}

/** Initialised fields and initialiser blocks, in the order in which Java runs them. */
export function initializersOf(symbol: ClassSymbol, isStatic: boolean): (FieldSymbol | InitializerBlock)[] {
  const all = [...symbol.fields.filter(({ initializer }) => initializer), ...symbol.blocks];
  return all.filter((member) => member.static === isStatic).sort(inSourceOrder);
}

export function inSourceOrder(one: { declaration?: Declaration }, other: { declaration?: Declaration }): number {
  return (one.declaration?.start ?? 0) - (other.declaration?.start ?? 0);
}
