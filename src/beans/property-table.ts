import { isMap } from "../values/collections.js";
import { isDynaBean, PROPERTY_NAMES } from "./dyna-bean.js";
import { fieldAccessors, isReserved, propertiesOf } from "./java-bean-rules.js";
import { holdsData, isDataPrototype, type Member, membersOf } from "./members.js";
import type { Accessors, Property } from "./property.js";

export { HOLDS_DATA } from "./members.js";

/** The properties of one class. */
export class PropertyTable {
  /** Whether a request may reach into an instance. */
  readonly isData: boolean;
  /** Whether it is data, and neither a map nor a dyna bean. */
  readonly isPlainData: boolean;
  readonly members: ReadonlyMap<string, readonly Member[]>;
  readonly #holdsData: boolean;
  readonly #visible: ReadonlyMap<string, Property>;
  readonly #declared: ReadonlyMap<string, Property>;

  constructor(prototype: object) {
    this.members = membersOf(prototype);
    this.isData = isDataPrototype(prototype);
    const sample: object = Object.create(prototype);
    this.isPlainData = this.isData && !isMap(sample) && !isDynaBean(sample);
    this.#holdsData = holdsData(prototype);
    const visible = Array.from(this.members.values()).flatMap((overloads) => overloads.filter(({ hidden }) => !hidden));
    this.#visible = propertiesOf(visible);
    this.#declared = propertiesOf(visible.filter(({ undeclared }) => !undeclared));
  }

  /** A property that every instance has. */
  shared(name: string): Property | null {
    return this.#visible.get(name) ?? null;
  }

  /** A property as pages, configuration and the application's own code see it. */
  find(bean: object, name: string): Property | null {
    return this.shared(name) ?? this.#undeclaredField(bean, name);
  }

  /** A property as a request sees it. */
  findBindable(bean: object, name: string): Property | null {
    return this.#declared.get(name) ?? (this.#holdsData ? this.#undeclaredField(bean, name) : null);
  }

  names(bean: object, use: keyof Accessors): string[] {
    const names = new Set([...this.#visible.keys(), ...Object.keys(bean)]);
    return Array.from(names).filter((name) => this.find(bean, name)?.plain?.[use] !== undefined);
  }

  #undeclaredField(bean: object, name: string): Property | null {
    if (!Object.hasOwn(bean, name) || this.members.has(name) || isReserved(name)) return null;
    return { plain: fieldAccessors(name) };
  }
}

const tables = new WeakMap<object, PropertyTable>();

export function tableOf(bean: object): PropertyTable {
  return tableOfPrototype(Object.getPrototypeOf(bean) ?? Object.prototype);
}

export function tableOfPrototype(prototype: object): PropertyTable {
  let table = tables.get(prototype);
  if (table === undefined) {
    table = new PropertyTable(prototype);
    tables.set(prototype, table);
  }
  return table;
}

export function readableNames(bean: object): string[] {
  return isDynaBean(bean) ? bean[PROPERTY_NAMES]() : tableOf(bean).names(bean, "getter");
}

export function writableNames(bean: object): string[] {
  return isDynaBean(bean) ? bean[PROPERTY_NAMES]() : tableOf(bean).names(bean, "setter");
}
