import type { SourceFile } from "../../diagnostics/source-file.js";
import type { ClassTable } from "../model/class-table.js";
import { type ClassSymbol, type Unit, withNested } from "../model/symbols.js";
import { isComment, type Syntax } from "../parse/syntax.js";
import { ClassDeclarations, isClassDeclaration } from "./declarations/class-declarations.js";
import { listMembers } from "./declarations/member-list.js";
import { Imports } from "./imports.js";
import { Scope } from "./scope.js";

/** A file, or a class in it, that is left out. */
export interface SkippedSource {
  readonly unit: Unit;
  readonly start: number;
  readonly why: "unreadable-java" | "duplicate-class";
}

/** Gives every name its symbol and every expression its type. Files are added first, then resolved together. */
export class Resolver {
  readonly skipped: SkippedSource[] = [];
  readonly #classes: ClassTable;
  readonly #declarations = new ClassDeclarations();
  readonly #added: ClassSymbol[] = [];

  constructor(classes: ClassTable) {
    this.#classes = classes;
  }

  /** Returns the file's top-level classes, as yet without members. */
  add(program: Syntax, page?: Pick<Unit, "positionAt">): ClassSymbol[] {
    const packageName = program.ofType("package_declaration")?.at(-1).text.replace(/\s/g, "") ?? "";
    const lastImport = program.children.findLastIndex(({ type }) => /^(package|import)_declaration$/.test(type));
    const heading = program.children.slice(0, lastImport + 1).filter(isComment);
    const unit: Unit = {
      source: program.source,
      packageName,
      isPage: page !== undefined,
      positionAt: page?.positionAt ?? positionsIn(program.source),
      localNames: new Set(),
      heading: heading.map(({ text }) => `${text}\n`).join(""),
    };
    const imports = new Imports(program, packageName, this.#classes);
    const scope = new Scope({ unit, imports, classes: this.#classes, declarations: this.#declarations });
    const fault = firstFaultOutsideCode(program);
    if (fault) this.skipped.push({ unit, start: fault.start, why: "unreadable-java" });
    return listMembers(fault ? [] : program.children.slice(lastImport + 1), unit)
      .filter(({ node }) => isClassDeclaration(node))
      .flatMap((member) => this.#register(this.#declarations.outline(member, scope, "top"), unit, member.node));
  }

  #register(symbol: ClassSymbol, unit: Unit, { start }: Syntax): ClassSymbol[] {
    if (!unit.isPage && this.#classes.find(symbol.fullName)?.declaration) {
      this.skipped.push({ unit, start, why: "duplicate-class" });
      return [];
    }
    if (!unit.isPage) for (const part of withNested(symbol)) this.#classes.add(part);
    this.#added.push(symbol);
    return [symbol];
  }

  resolve(onProgress: (done: number, total: number) => void): void {
    let done = 0;
    this.#declarations.complete(this.#added, ({ outer }) => outer ?? onProgress(++done, this.#added.length));
  }
}

/** A function of its own, so that the result does not keep the file's syntax alive. */
function positionsIn(source: SourceFile): Unit["positionAt"] {
  return (offset) => source.positionAt(offset);
}

/** A fault inside a method or an initialiser is marked where it stands. */
function firstFaultOutsideCode(node: Syntax): Syntax | undefined {
  if (node.type === "ERROR" || node.type === "record_declaration") return node;
  if (node.type === "block" || node.type === "constructor_body" || node.role === "value") return undefined;
  return node.children.map(firstFaultOutsideCode).find(Boolean);
}
