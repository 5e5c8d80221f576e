import type { Environment } from "../../app/environment.js";
import type { ClassOf } from "../../java/language/classes.js";
import { asError } from "../../values/exceptions.js";
import type { ApplicationClasses } from "./application-classes.js";
import { factsOf } from "./class-facts.js";
import { isConstantKind, valueOfConstant } from "./constants.js";
import { construct, createEmpty, defineField, fieldHolderOf, supplyMissingFields } from "./construct.js";
import { type Document, isReference, readScalar, type Shape, type Value } from "./document.js";
import { SessionAttributeError } from "./errors.js";
import type { Registry } from "./registry.js";
import type { Restored } from "./session-format.js";
import type { StoredType } from "./stored-type.js";

/** A shape, with its names resolved. A constant has no type, since nothing is put into it. */
interface Mould {
  readonly headLength: number;
  readonly fields: readonly string[];
  readonly type?: StoredType;
  readonly subclasses: readonly ClassOf[];
  create(head: readonly unknown[]): object;
}

/** Restores the attributes of one session. One that cannot be restored takes no other with it. */
export class GraphReader {
  readonly #objects = new Map<number, object>();
  #moulds: (Mould | Error)[] = [];

  constructor(
    private readonly document: Document,
    private readonly registry: Registry,
    private readonly classes: ApplicationClasses,
    private readonly environment: Environment,
  ) {}

  async read(): Promise<Restored> {
    const [, roots, shapes] = this.document;
    this.#moulds = await Promise.all(shapes.map((shape) => this.#resolve(shape).catch(asError)));
    const attributes = new Map<string, unknown>();
    const failures: SessionAttributeError[] = [];
    for (const [name, root] of roots) {
      const indexes = this.#newNodesUnder(root);
      try {
        // An object may be a key of a map that it refers to, so all fields are set before any map is filled.
        for (const index of indexes) this.#setFields(index);
        for (const index of indexes) this.#fill(index);
        attributes.set(name, this.#valueOf(root));
      } catch (error) {
        for (const index of indexes) this.#objects.delete(index);
        failures.push(new SessionAttributeError(name, `cannot be restored, and is dropped. ${asError(error).message}`));
      }
    }
    return { attributes, failures };
  }

  async #resolve([kind, name, headLength, ...fields]: Shape): Promise<Mould> {
    const owner = name === null ? undefined : await this.classes.find(name);
    if (name !== null && !owner) throw new Error(`There is no class "${name}".`);
    const plain = { headLength, fields, subclasses: [] };
    if (owner && isConstantKind(kind)) {
      return { ...plain, create: ([constant]) => valueOfConstant({ kind, owner, name: String(constant) }) };
    }
    const type = this.registry.named(kind);
    if (!type) throw new Error(`This release does not know the type "${kind}".`);
    if (!owner) return { ...plain, type, create: (head) => createEmpty(type, head, this.environment) };

    const { subclasses, base } = this.registry.ancestryOf(owner.prototype);
    if (base !== type || type.create) throw new Error(`The class "${name}" is no longer a kind of ${kind}.`);
    const hidden = subclasses.map(factsOf).find(({ privateMember }) => privateMember)?.privateMember;
    if (hidden) throw new Error(`The class "${name}" now has the member ${hidden}.`);
    return { ...plain, type, subclasses, create: (head) => construct(type, head, owner) };
  }

  /** The nodes that no earlier attribute has needed, each after those that it refers to. */
  #newNodesUnder(root: Value): number[] {
    const order: number[] = [];
    const seen = new Set<number>();
    const stack = isReference(root) ? [{ index: root[0], isLeaving: false }] : [];
    for (let step = stack.pop(); step; step = stack.pop()) {
      const { index, isLeaving } = step;
      if (isLeaving) order.push(index);
      if (seen.has(index) || this.#objects.has(index)) continue;
      seen.add(index);
      stack.push({ index, isLeaving: true });
      for (const part of this.document[3][index] ?? []) {
        if (isReference(part)) stack.push({ index: part[0], isLeaving: false });
      }
    }
    return order;
  }

  #setFields(index: number): void {
    const { type, headLength, fields, subclasses } = this.#mouldOf(index);
    const object = this.#objectAt(index);
    if (!type) return;
    const holder = fieldHolderOf(object, type);
    const values = this.#partsOf(index, headLength, headLength + fields.length);
    for (const [position, name] of fields.entries()) defineField(holder, name, values[position]);
    supplyMissingFields(object, type, subclasses);
  }

  #fill(index: number): void {
    const { type, headLength, fields } = this.#mouldOf(index);
    type?.fill?.(this.#objectAt(index), this.#partsOf(index, headLength + fields.length), this.environment);
  }

  #objectAt(index: number): object {
    const known = this.#objects.get(index);
    if (known) return known;
    const mould = this.#mouldOf(index);
    const object = mould.create(this.#partsOf(index, 0, mould.headLength));
    this.#objects.set(index, object);
    return object;
  }

  #partsOf(index: number, from: number, to = Number.POSITIVE_INFINITY): unknown[] {
    const node = this.document[3][index] ?? [];
    return node.slice(1 + from, 1 + to).map((part) => this.#valueOf(part));
  }

  #valueOf(value: Value): unknown {
    return isReference(value) ? this.#objectAt(value[0]) : readScalar(value);
  }

  #mouldOf(index: number): Mould {
    const mould = this.#moulds[this.document[3][index]?.[0] ?? -1] ?? new Error("The stored data is damaged.");
    if (mould instanceof Error) throw mould;
    return mould;
  }
}
