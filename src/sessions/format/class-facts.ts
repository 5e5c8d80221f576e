import { type MemberDeclaration, ownMembersOf } from "../../beans/declarations.js";
import type { ClassOf } from "../../java/language/classes.js";

/** The loader's transpiler puts each member of a class on a line of its own. */
const PRIVATE_MEMBER = /^\s*(?:async |get |set )?\*?(#[\p{ID_Continue}$]+)(?: =|;|\()/mu;

/** What storing needs to know of one of the application's classes, without its superclasses. */
export interface ClassFacts {
  readonly fields: readonly MemberDeclaration[];
  /** The fields that `static transient = [...]` lists. */
  readonly transient: readonly string[];
  /** The names of its static methods and `static readonly` fields. */
  readonly constants: readonly string[];
  /** An instance member that only the class's own constructor could install. */
  readonly privateMember: string | undefined;
}

const known = new WeakMap<ClassOf, ClassFacts>();

export function isApplicationClass(value: unknown): value is ClassOf {
  return typeof value === "function" && (known.has(value) || ownMembersOf(value) !== undefined);
}

export function factsOf(type: ClassOf): ClassFacts {
  const facts = known.get(type) ?? study(type);
  known.set(type, facts);
  return facts;
}

/** Runs no getter. */
export function staticValue(type: ClassOf, name: string): unknown {
  return Object.getOwnPropertyDescriptor(type, name)?.value;
}

function study(type: ClassOf): ClassFacts {
  const members = ownMembersOf(type) ?? [];
  const transient = staticValue(type, "transient");
  const isConstant = (member: MemberDeclaration) => member.static && (member.readonly || member.kind === "method");
  return {
    fields: members.filter((member) => member.kind === "field" && !member.static),
    transient: Array.isArray(transient) ? transient : [],
    constants: members.filter(isConstant).map(({ name }) => name),
    privateMember: PRIVATE_MEMBER.exec(Function.prototype.toString.call(type))?.[1],
  };
}
