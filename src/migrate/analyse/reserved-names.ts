const KEYWORDS = `arguments await debugger delete enum eval export function in let typeof var with yield
  null true false undefined NaN Infinity`;

/** What generated code and the library's templates refer to without importing it. */
const GLOBALS = `Array BigInt Boolean Date Error Function Map Math Number Object Promise Record Reflect RegExp Set String Symbol
  globalThis require exports`;

/** A class cannot take the name of one of TypeScript's own types. */
const TYPE_NAMES = "any bigint never number object string symbol unknown";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const RESERVED = words(`${KEYWORDS} ${GLOBALS}`);
const RESERVED_FOR_CLASSES = words(TYPE_NAMES);

/** A name that Java allows for a variable, and TypeScript does not or needs for itself. */
export function isReservedName(name: string): boolean {
  return RESERVED.has(name);
}

export function isReservedClassName(name: string): boolean {
  return RESERVED.has(name) || RESERVED_FOR_CLASSES.has(name);
}
