/**
 * The stored text is this, as JSON. Objects lie side by side and refer to each other by index, so sharing
 * and cycles cost nothing and no depth overflows the stack. Objects of one shape name their fields only once.
 */
export type Document = [version: number, attributes: [name: string, value: Value][], shapes: Shape[], nodes: Node[]];

export const FORMAT_VERSION = 1;

/** `className` is null, or one of the application's classes. */
export type Shape = [type: string, className: string | null, headLength: number, ...fields: string[]];

/** The parts are the head, then the values of the fields, then the body. */
export type Node = [shape: number, ...parts: Value[]];

export type Value = Scalar | Reference;
export type Reference = [node: number];
type Scalar = null | boolean | number | string | ["undefined"] | ["number" | "bigint", digits: string];

export function isReference(value: Value): value is Reference {
  return Array.isArray(value) && typeof value[0] === "number";
}

/** Undefined for what is no scalar. */
export function writeScalar(value: unknown): Scalar | undefined {
  switch (typeof value) {
    case "string":
    case "boolean":
      return value;
    case "number":
      if (Object.is(value, -0)) return ["number", "-0"];
      return Number.isFinite(value) ? value : ["number", String(value)];
    case "bigint":
      return ["bigint", String(value)];
    case "undefined":
      return ["undefined"];
    default:
      return value === null ? null : undefined;
  }
}

export function readScalar(scalar: Scalar): unknown {
  if (!Array.isArray(scalar)) return scalar;
  if (scalar[0] === "undefined") return undefined;
  return scalar[0] === "bigint" ? BigInt(scalar[1]) : Number(scalar[1]);
}

export function parseDocument(text: string): Document {
  const document = parseJson(text);
  const [version, ...tables] = Array.isArray(document) ? document : [];
  if (typeof version === "number" && version !== FORMAT_VERSION) {
    throw new Error(`The session was stored in version ${version} of the format, which this release does not know.`);
  }
  const isWhole = version === FORMAT_VERSION && tables.length === 3 && tables.every(isTable);
  if (!isWhole) throw new Error("The stored session is damaged.");
  return document as Document;
}

function isTable(value: unknown): boolean {
  return Array.isArray(value) && value.every(Array.isArray);
}

/** The parser's own message would quote the visitor's data. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
