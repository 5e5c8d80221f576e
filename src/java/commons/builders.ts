import type { int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { Arrays, isArray } from "../collections/arrays.js";
import { hashCode } from "../lang/objects.js";
import { className, identityHashCode } from "../language/classes.js";
import { ObjectUtils } from "./value-utils.js";

export class EqualsBuilder {
  #equal = true;

  static reflectionEquals(left: unknown, right: unknown): boolean {
    if (left === null || right === null || Object(left).constructor !== Object(right).constructor)
      return left === right;
    return Arrays.deepEquals(Object.values(Object(left)), Object.values(Object(right)));
  }

  append(left: unknown, right: unknown): this {
    return this.appendSuper(this.#equal && Arrays.deepEquals(left, right));
  }

  appendSuper(equal: boolean): this {
    this.#equal &&= equal;
    return this;
  }

  isEquals(): boolean {
    return this.#equal;
  }
}

export class HashCodeBuilder {
  constructor(
    private total: int = 17,
    private readonly multiplier: int = 37,
  ) {}

  static reflectionHashCode(value: unknown): int {
    return new HashCodeBuilder().append(Object.values(Object(value))).toHashCode();
  }

  append(value: unknown): this {
    if (!isArray(value)) return this.appendSuper(typeof value === "boolean" ? Number(!value) : hashCode(value));
    for (const element of value) this.append(element);
    return this;
  }

  appendSuper(hash: int): this {
    this.total = (Math.imul(this.total, this.multiplier) + hash) | 0;
    return this;
  }

  toHashCode(): int {
    return this.total;
  }
}

export class CompareToBuilder {
  #order = 0;

  append(left: unknown, right: unknown): this {
    this.#order ||= ObjectUtils.compare(left, right);
    return this;
  }

  toComparison(): int {
    return this.#order;
  }
}

/** Prints every style as the default one. */
export class ToStringBuilder {
  readonly #parts: string[] = [];

  constructor(
    private readonly subject: unknown,
    _style?: string,
  ) {}

  static reflectionToString(subject: unknown, _style?: string): string {
    const builder = new ToStringBuilder(subject);
    for (const [name, value] of Object.entries(Object(subject))) builder.append(name, value);
    return builder.toString();
  }

  append(...nameAndValue: [value: unknown] | [name: string, value: unknown]): this {
    this.#parts.push(nameAndValue.map(print).join("="));
    return this;
  }

  toString(): string {
    const identity = identityHashCode(this.subject).toString(16);
    return `${className(Object(this.subject).constructor)}@${identity}[${this.#parts.join(",")}]`;
  }
}

function print(value: unknown): string {
  return isArray(value) ? `{${value.map(print).join(",")}}` : toText(value ?? "<null>");
}
