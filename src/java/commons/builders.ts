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

export class ToStringBuilder {
  readonly #parts: string[] = [];

  constructor(
    private readonly subject: unknown,
    private readonly style: string | null = null,
  ) {}

  static reflectionToString(subject: unknown, style?: string): string {
    const builder = new ToStringBuilder(subject, style);
    for (const [name, value] of Object.entries(Object(subject))) builder.append(name, value);
    return builder.toString();
  }

  append(...nameAndValue: [value: unknown] | [name: string, value: unknown]): this {
    const hasNames = this.style !== "SIMPLE_STYLE" && this.style !== "NO_FIELD_NAMES_STYLE";
    this.#parts.push(
      nameAndValue
        .slice(hasNames ? 0 : -1)
        .map(print)
        .join("="),
    );
    return this;
  }

  toString(): string {
    const parts = this.#parts.join(",");
    if (this.style === "SIMPLE_STYLE") return parts;
    const name = className(Object(this.subject).constructor);
    if (this.style === "SHORT_PREFIX_STYLE") return `${name.replace(/^.*\./, "").replaceAll("$", ".")}[${parts}]`;
    const head = `${name}@${identityHashCode(this.subject).toString(16)}`;
    return this.style === "MULTI_LINE_STYLE" ? `${head}[${["", ...this.#parts].join("\n  ")}\n]` : `${head}[${parts}]`;
  }
}

function print(value: unknown): string {
  return isArray(value) ? `{${value.map(print).join(",")}}` : toText(value ?? "<null>");
}
