import { ancestorsOf, findMethods, functionalMethodOf, isSubclass } from "../model/hierarchy.js";
import { MultiMap } from "../model/multi-map.js";
import { type ClassSymbol, initializersOf, type MemberSymbol, type MethodSymbol } from "../model/symbols.js";
import type { Call, Creation, Expression, Lambda, Node } from "../model/tree.js";
import { erasureOf, type JavaType } from "../model/types.js";
import { type CodeMember, codeOf, walk } from "../model/walk.js";
import { isConstantField } from "./constants.js";
import type { Families } from "./families.js";
import type { Program } from "./program.js";

/** Something that may have to be awaited: a family, a constructor, a lambda, a class's statics or a monitor. */
type Waiter = object | string;

const ALWAYS: Waiter = "always";

/** Finds what must become async, by following blocking calls up to everything that can reach them. */
export class Blocking {
  readonly #families: Families;
  readonly #waitersOn = new MultiMap<Waiter, Waiter>();
  /** The library calls these and does not await them. */
  readonly #mustNotWait = new Set<Waiter>();
  readonly #async = new Set<Waiter>([ALWAYS]);

  constructor(program: Program, families: Families) {
    this.#families = families;
    for (const symbol of program.classes) this.#addClass(symbol);
    for (const cause of this.#async) {
      for (const waiter of this.#waitersOn.get(cause)) {
        if (!this.#mustNotWait.has(waiter)) this.#async.add(waiter);
      }
    }
  }

  isAsync(routine: MethodSymbol | Lambda): boolean {
    return this.#async.has(this.#waiterFor(routine));
  }

  hasAsyncStatics(symbol: ClassSymbol): boolean {
    return this.#async.has(symbol);
  }

  waitsFor(node: Call | Creation): boolean {
    return this.#causesOfCall(node).some((cause) => this.#async.has(cause));
  }

  /** Whether the call takes the async twin of a library method. */
  passesAsyncFunction(call: Call): boolean {
    return this.#functionsGivenTo(call).some((cause) => this.#async.has(cause));
  }

  /** Whether the library would be handed an object of an async class where it cannot await one. */
  wouldDropPromise({ method, arguments: values }: Call | Creation): boolean {
    if (!method.owner.library || method.asyncTemplate) return false;
    const converted = values.filter(({ kind }) => kind === "conversion");
    return converted.some((value) => this.#async.has(this.#functionBehind(value) ?? value));
  }

  /** Whether code must wait for the static initialisers of a member's class before it uses the member. */
  waitsForClassOf(member: MemberSymbol, user: CodeMember, userClass: ClassSymbol): boolean {
    return classesInitialisedBy(member, user, userClass).some((symbol) => this.#async.has(symbol));
  }

  /** A monitor needs a lock only if some code awaits while it holds it. */
  needsLock(monitor: Expression | MethodSymbol): boolean {
    return this.#async.has(monitorOf(monitor));
  }

  #addClass(symbol: ClassSymbol): void {
    for (const member of initializersOf(symbol, true)) this.#addCode(codeOf(member), [symbol], member, symbol);
    for (const member of initializersOf(symbol, false))
      this.#addCode(codeOf(member), symbol.constructors, member, symbol);
    for (const method of [...symbol.constructors, ...symbol.methods]) {
      const waiter = this.#waiterFor(method);
      const waiters = method.synchronized ? [waiter, monitorOf(method)] : [waiter];
      if (method.synchronized) this.#waitersOn.add(monitorOf(method), waiter);
      if (method.chain?.method) this.#waitersOn.add(this.#waiterFor(method.chain.method), waiter);
      if (method.kind === "method") this.#addLibraryContract(method);
      this.#addCode(method.body ?? [], waiters, method, symbol);
    }
  }

  #addLibraryContract(method: MethodSymbol): void {
    const family = this.#families.of(method);
    if (family.members[0] !== method) return;
    const { overrides } = family;
    if (overrides.some(({ waits }) => waits === "async")) this.#waitersOn.add(ALWAYS, family);
    for (const called of overrides.filter(isFunctionCall)) this.#waitersOn.add(family, implementersOf(called));
    const isAwaited = overrides.some((overridden) => overridden.waits || isFunctionCall(overridden));
    if (overrides.length > 0 && !isAwaited) this.#mustNotWait.add(family);
  }

  #addCode(
    code: readonly (Node | null | undefined)[],
    waiters: readonly Waiter[],
    member: CodeMember,
    owner: ClassSymbol,
  ): void {
    const waitOn = (causes: readonly Waiter[]): void => {
      for (const cause of causes) for (const waiter of waiters) this.#waitersOn.add(cause, waiter);
    };
    const givenToLibrary = new Set<Node>();
    walk(code, (node) => {
      if (node.kind === "field") waitOn(classesInitialisedBy(node.field, member, owner));
      if (node.kind === "call" || node.kind === "new") {
        waitOn([...this.#causesOfCall(node), ...classesInitialisedBy(node.method, member, owner)]);
        for (const argument of functionArgumentsOf(node)) {
          givenToLibrary.add(argument);
          if (!node.method.asyncTemplate) this.#mustNotWait.add(argument);
        }
      }
      if ((node.kind === "conversion" || node.kind === "cast") && !givenToLibrary.has(node)) {
        const called = functionCallOf(node.type);
        const source = this.#functionBehind(node);
        if (called && source) this.#waitersOn.add(source, called);
      }
      if (node.kind === "synchronized") {
        waitOn([monitorOf(node.monitor)]);
        this.#addCode(node.body, [monitorOf(node.monitor)], member, owner);
      }
      if (node.kind !== "lambda") return true;
      if (isFunctionCall(node.method) && !givenToLibrary.has(node)) this.#waitersOn.add(node, node.method);
      if (node.method.owner.library && !isFunctionCall(node.method) && !node.method.waits) this.#mustNotWait.add(node);
      this.#addCode(node.body, [this.#waiterFor(node)], member, owner);
      return false;
    });
  }

  #waiterFor(routine: MethodSymbol | Lambda): Waiter {
    if (routine.kind === "lambda") return routine.method.owner.library ? routine : this.#families.of(routine.method);
    if (routine.owner.library) return routine.waits ? ALWAYS : routine;
    return routine.kind === "constructor" ? routine : this.#families.of(routine);
  }

  #causesOfCall(node: Call | Creation): Waiter[] {
    if (node.kind === "new") return [this.#waiterFor(node.body?.constructors[0] ?? node.method)];
    return [this.#waiterFor(node.method), ...this.#functionsGivenTo(node)];
  }

  #functionsGivenTo(call: Call): Waiter[] {
    if (!call.method.asyncTemplate) return [];
    return functionArgumentsOf(call).flatMap((argument) => this.#functionBehind(argument) ?? []);
  }

  /** What calling a function value waits for, as narrowly as its expression tells. */
  #functionBehind(value: Expression): Waiter | undefined {
    const called = functionCallOf(value.type);
    if (value.kind === "lambda" || !called) return called && value;
    if ((value.kind !== "conversion" && value.kind !== "cast") || functionCallOf(value.operand.type)) return called;
    const { type } = value.operand;
    const own =
      type.kind === "class" ? findMethods(type.symbol, called.name).find(({ declaration }) => declaration) : undefined;
    return own ? this.#families.of(own) : implementersOf(called);
  }
}

/** The method that calls one of the library's plain functions. */
export function isFunctionCall(method: MethodSymbol): boolean {
  return method.owner.kind === "function" && method.abstract;
}

function functionCallOf(type: JavaType): MethodSymbol | undefined {
  return type.kind === "class" && type.symbol.kind === "function" ? functionalMethodOf(type.symbol) : undefined;
}

/** Stands for all the application's classes that implement a function of the library. */
function implementersOf({ owner }: MethodSymbol): Waiter {
  return `implementers of ${owner.fullName}`;
}

/** The functions that a library method is going to call. */
function functionArgumentsOf({ method, arguments: values }: Call | Creation): Expression[] {
  if (!method.owner.library) return [];
  return values.filter((_, index) => {
    const type = method.parameters[index]?.type;
    return type?.kind === "class" && type.symbol.kind === "function";
  });
}

function classesInitialisedBy(member: MemberSymbol, user: CodeMember, userClass: ClassSymbol): ClassSymbol[] {
  const { owner } = member;
  if (owner.library || !(member.static || member.kind === "constructor")) return [];
  if (member.kind === "field" && isConstantField(member)) return [];
  const isStaticInitializer = user.static && user.kind !== "method";
  for (
    let inside: ClassSymbol | null = userClass;
    inside;
    inside = inside.placement === "static" ? null : inside.outer
  ) {
    if (inside === owner || (!isStaticInitializer && isSubclass(inside, owner))) return [];
  }
  return ancestorsOf(owner).filter(({ declaration }) => declaration);
}

/** Monitors are told apart by their class, which errs on the side of locking. */
function monitorOf(monitor: Expression | MethodSymbol): Waiter {
  const rootOf = (symbol: ClassSymbol): string =>
    (ancestorsOf(symbol).findLast(({ declaration, kind }) => declaration && kind !== "interface") ?? symbol).fullName;
  if ("owner" in monitor) return monitor.static ? `${monitor.owner.fullName}.class` : rootOf(monitor.owner);
  if (monitor.kind === "classLiteral") return `${erasureOf(monitor.of)}.class`;
  if (monitor.type.kind === "class" && monitor.type.symbol.declaration) return rootOf(monitor.type.symbol);
  return monitor.kind === "field" ? monitor.field : erasureOf(monitor.type);
}
