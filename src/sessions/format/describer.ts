import type { ClassOf } from "../../java/language/classes.js";
import { className } from "../../values/class-names.js";
import type { ApplicationClasses } from "./application-classes.js";
import { factsOf, isApplicationClass } from "./class-facts.js";
import { constantOf } from "./constants.js";
import { construct, fieldHolderOf } from "./construct.js";
import type { Registry } from "./registry.js";
import type { StoredType } from "./stored-type.js";

/** All that is stored of one object. */
export interface Description {
  readonly type: Pick<StoredType, "name" | "label">;
  /** The application's class of the object, or the one that holds it as a constant. */
  readonly owner?: ClassOf;
  readonly head: readonly unknown[];
  readonly fields: readonly (readonly [string, unknown])[];
  readonly body: readonly unknown[];
}

/** Says what an object is, in words that follow "is". */
export class Unstorable extends Error {}

const INDEX = /^\d+$/;

/** Decides how each object is stored. */
export class Describer {
  /** The fields that Kingpost's own constructors make. Their names are private, so they are never stored. */
  readonly #ownFields = new Map<StoredType, ReadonlySet<string>>();

  constructor(
    private readonly registry: Registry,
    private readonly classes: ApplicationClasses,
  ) {}

  describe(value: object): Description {
    const type = this.registry.typeOf(value);
    if (type) {
      const hasFields = type.type === Object;
      return { type, ...partsOf(value, type), fields: hasFields ? Object.entries(value) : [] };
    }
    if (typeof value === "function") return describeConstant(value, this.classes.declared()) ?? refuse("a function");
    const { subclasses, base } = this.registry.ancestryOf(Object.getPrototypeOf(value));
    const foreign = subclasses.find((subclass) => !isApplicationClass(subclass));
    return describeConstant(value, foreign ? [] : subclasses) ?? this.#describeInstance(value, subclasses, base);
  }

  #describeInstance(value: object, subclasses: readonly ClassOf[], base: StoredType | undefined): Description {
    const [owner = Object] = subclasses;
    if (!base || base.create || !subclasses.every(isApplicationClass)) refuse(`an instance of ${className(owner)}`);
    const facts = subclasses.map(factsOf);
    const hidden = facts.find(({ privateMember }) => privateMember)?.privateMember;
    if (hidden) refuse(`an instance of ${className(owner)}, whose member ${hidden} is out of reach`);

    const parts = partsOf(value, base);
    const ownFields = this.#ownFieldsOf(base, parts.head);
    const isElement = (name: string) => Array.isArray(value) && INDEX.test(name);
    const isStored = (name: string) =>
      !ownFields.has(name) && !isElement(name) && !facts.some(({ transient }) => transient.includes(name));
    const fields = Object.entries(fieldHolderOf(value, base)).filter(([name]) => isStored(name));
    return { type: base, owner, ...parts, fields };
  }

  #ownFieldsOf(base: StoredType, head: readonly unknown[]): ReadonlySet<string> {
    const names = this.#ownFields.get(base) ?? new Set(Object.keys(construct(base, head)));
    this.#ownFields.set(base, names);
    return names;
  }
}

function partsOf(value: object, type: StoredType): Pick<Description, "head" | "body"> {
  return { head: type.head?.(value) ?? [], body: type.body?.(value) ?? [] };
}

function describeConstant(value: object, owners: Iterable<ClassOf>): Description | undefined {
  const constant = constantOf(value, owners);
  if (!constant) return undefined;
  return { type: { name: constant.kind }, owner: constant.owner, head: [constant.name], fields: [], body: [] };
}

function refuse(what: string): never {
  throw new Unstorable(what);
}
