import { MultiMap } from "../model/multi-map.js";
import type { ClassSymbol, FieldSymbol, MemberSymbol, Variable } from "../model/symbols.js";
import type { Expression, Node } from "../model/tree.js";
import { type CodeMember, codeMembersOf, codeOf, walk } from "../model/walk.js";
import type { Program } from "./program.js";

export type Storage = Variable | FieldSymbol;

export interface Write {
  /** Null for `++` and `--`. */
  readonly value: Expression | null;
  readonly by: CodeMember;
  /** Made on `this`, and not from a lambda. */
  readonly isDirect: boolean;
}

export function storageOf(expression: Expression): Storage | undefined {
  if (expression.kind === "local") return expression.variable;
  return expression.kind === "field" ? expression.field : undefined;
}

/** Who writes each variable and field, and which members are used from outside their class. */
export class Usage {
  readonly #initialValues = new Map<Variable, Expression | null>();
  readonly #writes = new MultiMap<Storage, Write>();
  readonly #usedFields = new Set<FieldSymbol>();
  readonly #usedOutside = new Set<MemberSymbol>();

  constructor(program: Program) {
    for (const member of program.classes.flatMap(codeMembersOf)) {
      const owner = member.kind === "block" ? undefined : member.owner;
      if (member.kind === "constructor" && member.chain?.method) this.#use(member.chain.method, member.owner);
      this.#scan(codeOf(member), member, owner, false);
    }
  }

  #scan(
    code: readonly (Node | null | undefined)[],
    by: CodeMember,
    owner: ClassSymbol | undefined,
    inLambda: boolean,
  ): void {
    walk(code, (node) => {
      if (node.kind === "lambda") this.#scan(node.body, by, owner, true);
      else if (node.kind === "field") this.#usedFields.add(node.field);
      else if (node.kind === "variables") {
        for (const { variable, value } of node.declarators) this.#initialValues.set(variable, value);
      } else if (node.kind === "assignment" || node.kind === "increment") {
        const storage = storageOf(node.target);
        const isDirect = !inLambda && node.target.kind === "field" && node.target.target?.kind === "this";
        if (storage) this.#writes.add(storage, { value: node.kind === "assignment" ? node.value : null, by, isDirect });
      } else if (node.kind === "new") this.#use(node.method, owner);
      return node.kind !== "lambda";
    });
  }

  #use(member: MemberSymbol, user: ClassSymbol | undefined): void {
    if (user !== member.owner) this.#usedOutside.add(member);
  }

  /** The writes after the declaration. */
  writesOf(storage: Storage): readonly Write[] {
    return this.#writes.get(storage);
  }

  /** Null if the declaration gives none; undefined for a parameter, whose value comes from elsewhere. */
  initialValueOf(storage: Storage): Expression | null | undefined {
    if (storage.kind === "variable") return this.#initialValues.get(storage);
    return storage.owner.library ? undefined : (storage.initializer ?? null);
  }

  isUsed(field: FieldSymbol): boolean {
    return this.#usedFields.has(field);
  }

  isCalledOutside(member: MemberSymbol): boolean {
    return this.#usedOutside.has(member);
  }
}
