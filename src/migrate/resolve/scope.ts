import type { ClassTable } from "../model/class-table.js";
import type { ClassSymbol, Unit, Variable } from "../model/symbols.js";
import type { JavaType } from "../model/types.js";
import type { ClassDeclarations } from "./declarations/class-declarations.js";
import type { Imports } from "./imports.js";

export interface FileScope {
  readonly unit: Unit;
  readonly imports: Imports;
  readonly classes: ClassTable;
  readonly declarations: ClassDeclarations;
}

/** What a `return` converts its value to. */
export interface Result {
  readonly type: JavaType;
  /** The types that were returned, from which a lambda's own is inferred. */
  readonly found: JavaType[];
}

/** The names that a file, a class body, a method or a block declares. */
export class Scope {
  readonly variables = new Map<string, Variable>();
  /** Type variables and local classes. */
  readonly types = new Map<string, JavaType>();

  constructor(
    readonly file: FileScope,
    readonly parent: Scope | null = null,
    /** The class whose members are visible at this very level. */
    readonly members: ClassSymbol | null = null,
    readonly result: Result | null = null,
  ) {}

  get classes(): ClassTable {
    return this.file.classes;
  }

  get enclosingClass(): ClassSymbol | null {
    return this.members ?? this.parent?.enclosingClass ?? null;
  }

  get owner(): ClassSymbol {
    const owner = this.enclosingClass;
    if (!owner) throw new Error("Code stands outside any class");
    return owner;
  }

  /** From the innermost outwards. */
  *levels(): Iterable<Scope> {
    for (let level: Scope | null = this; level; level = level.parent) yield level;
  }

  block(): Scope {
    return new Scope(this.file, this, null, this.result);
  }

  routine(returns: JavaType, parameters: readonly Variable[] = []): Scope {
    const scope = new Scope(this.file, this, null, { type: returns, found: [] });
    for (const parameter of parameters) scope.declare(parameter);
    return scope;
  }

  classBody(symbol: ClassSymbol): Scope {
    return new Scope(this.file, this, symbol);
  }

  declare(variable: Variable): Variable {
    this.variables.set(variable.name, variable);
    if (!variable.synthetic) this.file.unit.localNames.add(variable.name);
    return variable;
  }
}
