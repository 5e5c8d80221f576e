import { HOLDS_DATA } from "../beans/members.js";
import { hashOfText } from "../values/hash-code.js";

const HASH_WITHOUT_VALUE = 17;

/** One option of a list: the label that the visitor sees, and the value that the browser sends. */
export class LabelValueBean {
  /** @internal */
  static readonly [HOLDS_DATA] = true;

  static readonly CASE_INSENSITIVE_ORDER = (left: LabelValueBean, right: LabelValueBean): number =>
    compareLabels(left.label?.toLowerCase(), right.label?.toLowerCase());

  constructor(
    public label: string | null = null,
    public value: string | null = null,
  ) {}

  getLabel(): string | null {
    return this.label;
  }

  setLabel(label: string | null): void {
    this.label = label;
  }

  getValue(): string | null {
    return this.value;
  }

  setValue(value: string | null): void {
    this.value = value;
  }

  /** Options are ordered by their labels, and are equal by their values. */
  compareTo(other: LabelValueBean): number {
    return compareLabels(this.label, other.label);
  }

  equals(other: unknown): boolean {
    return other instanceof LabelValueBean && other.value === this.value;
  }

  hashCode(): number {
    return this.value === null ? HASH_WITHOUT_VALUE : hashOfText(this.value);
  }

  toString(): string {
    return `LabelValueBean[${this.label}, ${this.value}]`;
  }
}

function compareLabels(left: string | null | undefined, right: string | null | undefined): number {
  const [first, second] = [left ?? "", right ?? ""];
  return Number(first > second) - Number(first < second);
}
