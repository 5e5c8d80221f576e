import { defineField } from "../construct.js";
import { flatEntries, labelOfEntry, pairsIn, type StoredType, stored } from "../stored-type.js";

const ERRORS = { Error, RangeError, ReferenceError, SyntaxError, TypeError, URIError };

export const BUILT_IN_TYPES: readonly StoredType[] = [
  stored({ name: "Object", type: Object }),
  stored({
    name: "Dictionary",
    matches: (value) => Object.getPrototypeOf(value) === null,
    create: (): Record<string, unknown> => Object.create(null),
    body: flatEntries,
    fill(dictionary, body) {
      for (const [key, value] of pairsIn<string>(body)) defineField(dictionary, key, value);
    },
    label: labelOfEntry,
  }),
  listType("Array", Array),
  stored<Map<unknown, unknown>>({
    name: "Map",
    type: Map,
    body: flatEntries,
    fill(map, body) {
      for (const [key, value] of pairsIn(body)) Map.prototype.set.call(map, key, value);
    },
    label: labelOfEntry,
  }),
  stored<Set<unknown>>({
    name: "Set",
    type: Set,
    body: (set) => [...set],
    fill(set, body) {
      for (const element of body) Set.prototype.add.call(set, element);
    },
  }),
  dateType("Date", Date),
  stored({ name: "RegExp", type: RegExp, head: (pattern: RegExp) => [pattern.source, pattern.flags] }),
  stored({ name: "URL", type: URL, head: (url: URL) => [url.href] }),
  bytesType("Buffer", Buffer, (bytes) => bytes),
  bytesType("Uint8Array", Uint8Array, (bytes) => new Uint8Array(bytes)),
  bytesType("Int8Array", Int8Array, (bytes) => new Int8Array(bytes)),
  ...Object.entries(ERRORS).map(([name, type]) => errorType(name, type, (error) => error.message)),
];

export function listType(name: string, type: StoredType<unknown[]>["type"]): StoredType {
  return stored<unknown[]>({
    name,
    type,
    body: (list) => list,
    fill(list, body) {
      for (const [index, element] of body.entries()) list[index] = element;
    },
  });
}

export function dateType(name: string, type: StoredType<Date>["type"]): StoredType {
  return stored({ name, type, head: (date: Date) => [Date.prototype.getTime.call(date)] });
}

export function errorType<T extends Error>(
  name: string,
  type: StoredType<T>["type"],
  messageOf: (error: T) => string | null,
): StoredType {
  return stored({
    name,
    type,
    head: (error: T) => [messageOf(error)],
    body: (error) => [error.stack, error.cause],
    fill(error, [stack, cause]) {
      error.stack = stack as string | undefined;
      if (cause !== undefined) Object.defineProperty(error, "cause", { value: cause, writable: true });
    },
    label: () => ".cause",
  });
}

function bytesType<T extends ArrayBufferView>(
  name: string,
  type: StoredType<T>["type"],
  from: (bytes: Buffer) => T,
): StoredType {
  return stored({
    name,
    type,
    head: ({ buffer, byteOffset, byteLength }: T) => [Buffer.from(buffer, byteOffset, byteLength).toString("base64")],
    create: ([base64]) => from(Buffer.from(base64, "base64")),
  });
}
