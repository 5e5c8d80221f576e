import { isDispatchable } from "../analyse/accessors.js";
import type { Analysis } from "../analyse/analyse.js";
import type { Family } from "../analyse/families.js";
import { isSubclass } from "../model/hierarchy.js";
import { MultiMap } from "../model/multi-map.js";
import { type ClassSymbol, isPageClass, type MethodSymbol } from "../model/symbols.js";
import type { Node } from "../model/tree.js";
import { type CodeMember, classDeclaredBy, codeMembersOf, codeOf, walk } from "../model/walk.js";

/** A class stands for what may run once there is an instance of it, without the application calling that by name. */
export type Reachable = CodeMember | ClassSymbol;

/** Which code can lead to which. It errs on the side of too much. */
export class Reach {
  readonly #analysis: Analysis;
  readonly #callers = new MultiMap<Reachable, Reachable>();
  readonly #calledOnThis = new Set<Family>();

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
    const { classes } = analysis.program;
    for (const member of classes.flatMap(codeMembersOf)) this.#addCode(member);
    for (const symbol of classes) this.#addClass(symbol);
  }

  /** The places themselves, and all from which one of them can be reached. */
  leadingTo(places: Iterable<Reachable>): ReadonlySet<Reachable> {
    const found = new Set(places);
    for (const place of found) for (const caller of this.#callers.get(place)) found.add(caller);
    return found;
  }

  #addCode(member: CodeMember): void {
    const callees = new Set<Reachable>(
      member.kind === "constructor" && member.chain?.method ? [member.chain.method] : [],
    );
    walk(codeOf(member), (node) => {
      for (const callee of this.#reachedBy(node)) callees.add(callee);
    });
    for (const callee of callees) this.#callers.add(callee, member);
  }

  #reachedBy(node: Node): readonly Reachable[] {
    const declared = classDeclaredBy(node);
    if (declared) return [declared, ...codeMembersOf(declared)];
    if (node.kind === "field") return [node.field, ...(node.field.static ? staticBlocksOf(node.field.owner) : [])];
    if (node.kind === "new") return [node.method, node.method.owner];
    if (node.kind !== "call" || node.method.owner.library) return [];
    const { method, target, qualifier = method.owner } = node;
    if (method.static) return [method, ...staticBlocksOf(method.owner)];
    const family = this.#analysis.families.of(method);
    if (target?.kind !== "this") return [method, ...family.members.filter(({ owner }) => isSubclass(owner, qualifier))];
    // Which override this runs is up to the class of the instance; a base action must not depend on all its subclasses.
    this.#calledOnThis.add(family);
    return [method];
  }

  #addClass(symbol: ClassSymbol): void {
    const { fields, blocks, methods, constructors, superclass } = symbol;
    const isEntry = (method: MethodSymbol): boolean => {
      const family = this.#analysis.families.of(method);
      const isOverride =
        family.overrides.length > 0 || (family.members[0] !== method && this.#calledOnThis.has(family));
      return isOverride || isPageClass(symbol) || (isDispatchable(method) && method.visibility === "public");
    };
    // A field that is left as Java fails only when it is used.
    const initialised = fields.filter(({ initializer }) => initializer && initializer.kind !== "untranslated");
    const plain = constructors.filter(({ parameters }) => parameters.length === 0);
    for (const entry of [...initialised, ...blocks, ...plain, ...methods.filter(isEntry)])
      this.#callers.add(entry, symbol);
    if (superclass?.symbol.declaration) this.#callers.add(superclass.symbol, symbol);
  }
}

function staticBlocksOf({ blocks }: ClassSymbol): CodeMember[] {
  return blocks.filter((block) => block.static);
}
