import { isMutable } from "./value-kinds.js";

export type Fields = Record<string, unknown>;

const trackers = new WeakMap<object, ChangeTracker>();

export function trackerOf(value: unknown): ChangeTracker | undefined {
  return typeof value === "object" && value !== null ? trackers.get(value) : undefined;
}

/** What stands behind the view of a list that a `Dto` hands out. */
export interface WatchedList {
  readonly dto: object;
  readonly name: string;
  readonly list: unknown[];
}

const watchedLists = new WeakMap<object, WatchedList>();

export function watchedListOf(view: object): WatchedList | undefined {
  return watchedLists.get(view);
}

/**
 * A `Dto`'s bookkeeping, which is no property of it and so out of a request's reach.
 * It stands behind the proxy that the `Dto` really is, and keeps a field's value just before it first changes.
 */
export class ChangeTracker implements ProxyHandler<Fields> {
  readonly dto: object;
  isNew = true;
  /** The loaded values of the fields that may have changed. */
  loaded: Map<string, unknown> | undefined;
  #watchedLists: WeakMap<object, unknown[]> | undefined;

  constructor(
    readonly fields: Fields,
    private readonly snapshot: (value: unknown) => unknown,
  ) {
    this.dto = new Proxy(fields, this);
    trackers.set(this.dto, this);
  }

  loadedValue(name: string): unknown {
    return this.loaded?.has(name) ? this.loaded.get(name) : this.fields[name];
  }

  fieldNames(): string[] {
    return [...new Set([...Object.keys(this.fields), ...(this.loaded?.keys() ?? [])])];
  }

  get(fields: Fields, name: string | symbol, dto: object): unknown {
    const value: unknown = Reflect.get(fields, name, dto);
    if (typeof name === "symbol" || !changesUnseen(value) || !Object.hasOwn(fields, name)) return value;
    // The fields of a frozen object must be given out as they are.
    if (Array.isArray(value) && value.constructor === Array && !Object.isFrozen(fields)) return this.watch(name, value);
    this.#remember(name);
    return value;
  }

  /** Assignments arrive here too. */
  defineProperty(fields: Fields, name: string | symbol, descriptor: PropertyDescriptor): boolean {
    if (typeof name === "string" && "value" in descriptor) {
      const isInitialiser = this.isNew && !Object.hasOwn(fields, name);
      if (!isInitialiser && !Object.is(fields[name], descriptor.value)) this.#remember(name);
    }
    return Reflect.defineProperty(fields, name, descriptor);
  }

  deleteProperty(fields: Fields, name: string | symbol): boolean {
    if (typeof name === "string") this.#remember(name);
    return Reflect.deleteProperty(fields, name);
  }

  #remember(name: string): void {
    this.loaded ??= new Map();
    if (!this.loaded.has(name)) this.loaded.set(name, this.snapshot(this.fields[name]));
  }

  watch(name: string, list: unknown[]): unknown[] {
    this.#watchedLists ??= new WeakMap();
    const known = this.#watchedLists.get(list);
    if (known) return known;
    const watched = new Proxy(list, {
      get: (target, key) => {
        const element: unknown = Reflect.get(target, key);
        if (changesUnseen(element)) this.#remember(name);
        return element;
      },
      defineProperty: (target, key, descriptor) => {
        this.#remember(name);
        return Reflect.defineProperty(target, key, descriptor);
      },
      deleteProperty: (target, key) => {
        this.#remember(name);
        return Reflect.deleteProperty(target, key);
      },
    });
    this.#watchedLists.set(list, watched);
    watchedLists.set(watched, { dto: this.dto, name, list });
    return watched;
  }
}

/** A date or a map cannot be watched, so it is remembered when it is handed out. A nested `Dto` watches itself. */
function changesUnseen(value: unknown): boolean {
  return isMutable(value) && !trackers.has(value);
}
