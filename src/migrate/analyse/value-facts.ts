import type { Expression } from "../model/tree.js";
import { BYTE, CHAR, type JavaType, primitiveOf, SHORT } from "../model/types.js";
import { withoutConversions } from "../model/walk.js";
import { literalValueOf } from "./constants.js";
import { type Storage, storageOf, type Usage } from "./usage.js";

export const INT_RANGE = 2 ** 31;

/** More than any length that fits in memory, or any count that a server reaches one by one. */
const COUNT_RANGE = 2 ** 28;
const LARGEST_STEP = 100;

const COUNTING_METHODS = /^(size|length|indexOf|lastIndexOf|ordinal|countTokens|getColumnCount|executeUpdate)$/;

const NEW_VALUES = new Set<Expression["kind"]>(["concatenation", "new", "newArray", "arrayLiteral"]);

/** Proves that a check is needless, so that the emitter can write plain TypeScript. */
export class ValueFacts {
  readonly #usage: Usage;
  readonly #magnitudes = new Map<Storage, number>();
  readonly #neverNull = new Map<Storage, boolean>();

  constructor(usage: Usage) {
    this.#usage = usage;
  }

  /** A bound on the absolute value of an `int`. */
  magnitudeOf(expression: Expression): number {
    return Math.min(this.unwrappedMagnitudeOf(expression), INT_RANGE);
  }

  /** The same if the operations at the top of the expression did not wrap around. */
  unwrappedMagnitudeOf(expression: Expression): number {
    const value = literalValueOf(withoutConversions(expression));
    if (typeof value === "number" || typeof value === "bigint") return Math.abs(Number(value));
    const storage = storageOf(expression);
    if (storage) return Math.min(this.#magnitudeIn(storage), rangeOf(expression.type));
    switch (expression.kind) {
      case "binary":
        return this.#magnitudeOfOperation(expression.operator, expression.left, expression.right);
      case "conditional":
        return Math.max(this.magnitudeOf(expression.whenTrue), this.magnitudeOf(expression.whenFalse));
      case "increment":
        return this.magnitudeOf(expression.target);
      case "conversion":
        return Math.min(rangeOf(expression.type), rangeOf(expression.operand.type));
      case "length":
        return COUNT_RANGE;
      case "call":
        return expression.method.owner.library && COUNTING_METHODS.test(expression.method.name)
          ? COUNT_RANGE
          : INT_RANGE;
      default:
        return rangeOf(expression.type);
    }
  }

  #magnitudeOfOperation(operator: string, left: Expression, right: Expression): number {
    const [one, other] = [this.magnitudeOf(left), this.magnitudeOf(right)];
    if (operator === "+" || operator === "-") return one + other;
    if (operator === "*") return one * other;
    if (operator === "/" || operator === ">>") return one;
    const isMask = operator === "&" && Number(literalValueOf(right)) >= 0;
    return operator === "%" || isMask ? other : INT_RANGE;
  }

  /** A variable that starts small and moves in small steps is a counter. */
  #magnitudeIn(storage: Storage): number {
    const known = this.#magnitudes.get(storage);
    if (known !== undefined) return known;
    this.#magnitudes.set(storage, INT_RANGE);
    const initial = this.#usage.initialValueOf(storage);
    const written = this.#usage.writesOf(storage).map(({ value }) => {
      return value === null || isSmallStep(value, storage) ? COUNT_RANGE : this.magnitudeOf(value);
    });
    const magnitude = initial === undefined ? INT_RANGE : Math.max(initial ? this.magnitudeOf(initial) : 0, ...written);
    this.#magnitudes.set(storage, magnitude);
    return magnitude;
  }

  isNeverNull(expression: Expression): boolean {
    const storage = storageOf(expression);
    if (expression.type.kind === "primitive") return true;
    if (storage) return this.#holdsNoNull(storage);
    switch (expression.kind) {
      case "literal":
        return expression.value !== null;
      case "conditional":
        return this.isNeverNull(expression.whenTrue) && this.isNeverNull(expression.whenFalse);
      case "conversion":
        return this.isNeverNull(expression.operand);
      default:
        return NEW_VALUES.has(expression.kind);
    }
  }

  #holdsNoNull(storage: Storage): boolean {
    if (storage.kind === "field" && !storage.final) return false;
    const known = this.#neverNull.get(storage);
    if (known !== undefined) return known;
    this.#neverNull.set(storage, false);
    const initial = this.#usage.initialValueOf(storage);
    const values = [initial, ...this.#usage.writesOf(storage).map(({ value }) => value)];
    const proven = values.every((value) => value && this.isNeverNull(value));
    this.#neverNull.set(storage, proven);
    return proven;
  }
}

function rangeOf(type: JavaType): number {
  const primitive = primitiveOf(type);
  return primitive === BYTE || primitive === SHORT || primitive === CHAR ? 2 ** 16 : INT_RANGE;
}

function isSmallStep(value: Expression, storage: Storage): boolean {
  if (value.kind !== "binary" || (value.operator !== "+" && value.operator !== "-")) return false;
  return storageOf(value.left) === storage && Math.abs(Number(literalValueOf(value.right))) <= LARGEST_STEP;
}
