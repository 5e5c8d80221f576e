import { entriesOf, isCollection, isList, isMap, putValue } from "../../values/collections.js";
import { type ChangeTracker, type Fields, trackerOf } from "./change-tracker.js";
import { isMutable, isTransparent } from "./value-kinds.js";

/** Makes deep copies. What one copier meets twice it copies once, so shared and circular references are kept. */
export class Copier {
  readonly #copies = new Map<object, object>();

  /** A snapshot shares its DTOs, which remember their own past. */
  constructor(private readonly dtos: "copy" | "share" = "copy") {}

  copy<T>(value: T): T {
    return isMutable(value) ? ((this.#copies.get(value) ?? this.#copyObject(value)) as T) : value;
  }

  #copyObject(value: object): object {
    const tracker = trackerOf(value);
    if (tracker) return this.dtos === "share" ? value : this.#copyDto(tracker);
    const shell = shellOf(value);
    this.#copies.set(value, shell ?? value);
    if (shell) this.#fill(shell, value);
    return shell ?? value;
  }

  #copyDto({ dto, fields, isNew, loaded }: ChangeTracker): object {
    const copy = new (dto.constructor as new () => object)();
    this.#copies.set(dto, copy);
    const tracker = trackerOf(copy) as ChangeTracker;
    this.#copyFields(tracker.fields, fields);
    tracker.isNew = isNew;
    tracker.loaded = loaded?.size ? this.copy(loaded) : undefined;
    return copy;
  }

  #fill(shell: object, value: object): void {
    if (isList(shell) && isList(value)) {
      for (const [index, element] of value.entries()) shell[index] = this.copy(element);
    } else if (isMap(shell) && isMap(value)) {
      for (const [key, entry] of entriesOf(value)) putValue(shell, key, this.copy(entry));
    } else if (isSet(shell) && isSet(value)) {
      shell.clear();
      for (const element of value) shell.add(this.copy(element));
    } else if (isTransparent(value)) {
      this.#copyFields(shell, value);
    }
  }

  #copyFields(target: object, source: object): void {
    for (const [name, field] of Object.entries(source)) putField(target as Fields, name, this.copy(field));
  }
}

/** JavaScript's or Java's. */
function isSet(value: object): value is Pick<Set<unknown>, "add" | "clear"> & Iterable<unknown> {
  return isCollection(value) && "add" in value && "clear" in value;
}

/** Assignment would run a setter of that name. */
function putField(target: Fields, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}

/** An object of the same class for the contents to be copied into; nothing if the value has to be shared. */
function shellOf(value: object): object | undefined {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (isTransparent(value)) return Object.create(prototype);
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value);
  const { copy, clone } = value as { copy?: unknown; clone?: unknown };
  const ownWay = copy ?? clone;
  if (typeof ownWay === "function") return ownWay.call(value);
  if (value instanceof Date) return new (value.constructor as DateConstructor)(value.getTime());
  if (isList(value)) return value.slice();
  if (value instanceof Map || value instanceof Set) return new (value.constructor as new () => object)();
  return undefined;
}
