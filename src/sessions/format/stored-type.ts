import type { Environment } from "../../app/environment.js";
import type { ClassOf } from "../../java/language/classes.js";
import { entriesOf, type MapValue } from "../../values/collections.js";

/**
 * How one kind of object is stored. The name and the meaning of the head and the body are part of the format,
 * and must never change: a type that needs more gets new parts at the end of its head, or a new name.
 */
export interface StoredType<T extends object = object, Head extends readonly unknown[] = readonly unknown[]> {
  readonly name: string;
  /** Its instances are stored so. Unless there is a `create`, so are those of the application's subclasses. */
  readonly type?: ClassOf<T>;
  /** For objects that their class does not tell. */
  matches?(value: object): boolean;
  /** What is needed to make the object. The objects in it may still be empty at that time. */
  head?(value: T): Head;
  /** Turns the head into the arguments of the constructor, if it is not those already. */
  parameters?(head: Head): readonly unknown[];
  /** Makes the object, where the constructor cannot. */
  create?(head: Head, environment: Environment): T;
  /** The contents, which may refer back to the object. */
  body?(value: T): readonly unknown[];
  /** Runs once all fields are set and the contents are filled, so keys can be hashed and compared. */
  fill?(value: T, body: readonly unknown[], environment: Environment): void;
  /** Names a part of the body in a message. By default it is the index. */
  label?(index: number, body: readonly unknown[]): string;
  /** Where the fields of a subclass are, if not on the object itself. */
  fieldHolder?(value: T): object;
}

export function stored<T extends object, const Head extends readonly unknown[] = []>(
  type: StoredType<T, Head>,
): StoredType {
  return type;
}

/** The body of a map: each key, followed by its value. */
export function flatEntries(map: MapValue): unknown[] {
  const body: unknown[] = [];
  for (const [key, value] of entriesOf(map)) body.push(key, value);
  return body;
}

export function pairsIn<Key = unknown>(body: readonly unknown[]): [Key, unknown][] {
  return Array.from({ length: body.length / 2 }, (_, pair) => [body[2 * pair] as Key, body[2 * pair + 1]]);
}

export function labelOfEntry(index: number, body: readonly unknown[]): string {
  const key = body[index - 1];
  if (index % 2 === 0) return `.keys[${index / 2}]`;
  return typeof key === "string" ? `[${JSON.stringify(key)}]` : `.values[${(index - 1) / 2}]`;
}
