import { ancestorsOf } from "../model/hierarchy.js";
import {
  type ClassSymbol,
  type FieldSymbol,
  hasOuterObject,
  initializersOf,
  type MethodSymbol,
} from "../model/symbols.js";
import type { Node } from "../model/tree.js";
import { isString } from "../model/types.js";
import { type CodeMember, codeOf, someNode, walk } from "../model/walk.js";
import type { Blocking } from "./blocking.js";
import { isConstant, isConstantField } from "./constants.js";
import type { Families, Family } from "./families.js";
import type { Usage } from "./usage.js";

/** How the constructors and initialisers of a class are arranged in TypeScript's single constructor. */
export interface ConstructionPlan {
  /** The constructors call `super` in different ways, and TypeScript then allows no initialised fields. */
  readonly superVaries: boolean;
  /** The initialisers cannot stay with their fields: they need the outer object, or order, or an `await`. */
  readonly movesInitializers: boolean;
  /** Some of the work is done outside the constructor proper, where `readonly` fields cannot be set. */
  readonly leavesConstructor: boolean;
  /** A superclass's constructor or an initialiser calls into this class, before JavaScript has set up all its fields. */
  readonly isEnteredEarly: boolean;
}

export class Construction {
  readonly #families: Families;
  readonly #usage: Usage;
  readonly #blocking: Blocking;
  readonly #plans = new Map<ClassSymbol, ConstructionPlan>();

  constructor(families: Families, usage: Usage, blocking: Blocking) {
    this.#families = families;
    this.#usage = usage;
    this.#blocking = blocking;
  }

  planFor(symbol: ClassSymbol): ConstructionPlan {
    const plan = this.#plans.get(symbol) ?? this.#makePlan(symbol);
    this.#plans.set(symbol, plan);
    return plan;
  }

  /** Whether the field's initialiser runs somewhere else than at its declaration. */
  isMoved(field: FieldSymbol): boolean {
    if (!field.initializer) return false;
    if (field.static) return this.#blocking.hasAsyncStatics(field.owner) && !isConstant(field.initializer);
    const { superVaries, movesInitializers } = this.planFor(field.owner);
    return superVaries || (movesInitializers && !isConstant(field.initializer));
  }

  /** The static fields that code may read before their initialisers have run, and whose default would then show. */
  staticsReadEarly(symbol: ClassSymbol): FieldSymbol[] {
    const all = initializersOf(symbol, true);
    const runsOwnCode = (node: Node): boolean =>
      (node.kind === "new" || node.kind === "call") && node.method.owner === symbol;
    const first = all.findIndex((member) => someNode(codeOf(member), runsOwnCode));
    const later = first < 0 ? [] : all.slice(first + 1).filter((member) => member.kind === "field");
    return later.filter(
      (field) => !isConstantField(field) && (field.type.kind === "primitive" || isString(field.type)),
    );
  }

  canBeReadonly(field: FieldSymbol): boolean {
    const writes = this.#usage.writesOf(field);
    if (field.static) return writes.length === 0 && !this.isMoved(field);
    const { leavesConstructor, superVaries } = this.planFor(field.owner);
    if (leavesConstructor) return writes.length === 0 && !superVaries && !this.isMoved(field);
    const isConstructor = (by: CodeMember): boolean =>
      by.kind === "block" ? field.owner.blocks.includes(by) : by.kind === "constructor" && by.owner === field.owner;
    return writes.every(({ by, isDirect }) => isDirect && isConstructor(by));
  }

  #makePlan(symbol: ClassSymbol): ConstructionPlan {
    const { constructors, blocks } = symbol;
    const isAsync = constructors.some((one) => this.#blocking.isAsync(one));
    const callingSuper = constructors.filter((one) => !callsThis(one));
    const passesToSuper = callingSuper.some(({ chain }) => chain && (chain.arguments.length > 0 || chain.outer));
    const superVaries = constructors.length > 1 && passesToSuper;
    return {
      superVaries,
      movesInitializers: superVaries || isAsync || hasOuterObject(symbol) || blocks.some((block) => !block.static),
      leavesConstructor: isAsync || superVaries || callingSuper.length < constructors.length,
      isEnteredEarly: this.#isEnteredEarly(symbol) || callsAheadOfFields(symbol),
    };
  }

  #isEnteredEarly(symbol: ClassSymbol): boolean {
    const reached = new Set<Family>();
    const follow = (member: CodeMember): void =>
      walk(codeOf(member), (node) => {
        if (node.kind !== "call" || node.target?.kind !== "this" || node.method.owner.library) return;
        const family = this.#families.of(node.method);
        if (reached.has(family)) return;
        reached.add(family);
        follow(node.method);
      });
    for (const ancestor of ancestorsOf(symbol).slice(1)) {
      if (ancestor.declaration) [...ancestor.constructors, ...initializersOf(ancestor, false)].forEach(follow);
    }
    return symbol.methods.some((method) => reached.has(this.#families.of(method)));
  }
}

export function callsThis(method: MethodSymbol): boolean {
  return method.chain?.method?.owner === method.owner;
}

function callsAheadOfFields({ fields }: ClassSymbol): boolean {
  const isOwnCall = (node: Node): boolean =>
    node.kind === "call" && node.target?.kind === "this" && !node.method.owner.library;
  const beforeLast = fields.filter((field) => !field.static).slice(0, -1);
  return someNode(beforeLast.flatMap(codeOf), isOwnCall);
}
