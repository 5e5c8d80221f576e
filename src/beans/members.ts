import { type MemberDeclaration, ownMembersOf, type TypeAnnotation } from "./declarations.js";

/**
 * A class that has this static member says that the plain fields of its subclasses are data, although no
 * declarations were recorded for them. Any other class without declarations is closed to requests.
 */
export const HOLDS_DATA = Symbol("holds data");

export interface Member extends MemberDeclaration {
  /** Found on the prototype of a class without declarations, so nothing is known of its visibility. */
  readonly undeclared?: boolean;
}

const UNKNOWN: TypeAnnotation = { name: "unknown" };

/** The instance members that a prototype has or inherits, by name; several where a method is overloaded. */
export function membersOf(prototype: object | null): Map<string, Member[]> {
  if (prototype === null || prototype === Object.prototype) return new Map();
  const members = membersOf(Object.getPrototypeOf(prototype));
  const own = new Map<string, Member[]>();
  for (const member of declarationsOf(prototype) ?? discoverMembers(prototype)) {
    if (!member.static) own.set(member.name, [...(own.get(member.name) ?? []), member]);
  }
  return new Map([...members, ...own]);
}

/** Whether instances are an application's data: nothing in their ancestry belongs to a framework or a library. */
export function isDataPrototype(prototype: object | null): boolean {
  if (prototype === null || prototype === Object.prototype) return true;
  if (holdsData(prototype)) return true;
  return declarationsOf(prototype) !== undefined && isDataPrototype(Object.getPrototypeOf(prototype));
}

export function holdsData(prototype: object): boolean {
  return typeof prototype.constructor === "function" && HOLDS_DATA in prototype.constructor;
}

function declarationsOf(prototype: object): readonly Member[] | undefined {
  return Object.hasOwn(prototype, "constructor") ? ownMembersOf(prototype.constructor) : undefined;
}

function discoverMembers(prototype: object): Member[] {
  const members: Member[] = [];
  for (const [name, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (get) members.push({ name, kind: "get", undeclared: true });
    if (set) members.push({ name, kind: "set", undeclared: true });
    if (typeof value === "function" && name !== "constructor") {
      members.push({ name, kind: "method", undeclared: true, parameters: Array(value.length).fill(UNKNOWN) });
    }
  }
  return members;
}
