import { condition } from "../behaviour.js";
import { trim } from "../core/text.js";
import { expectAnyOf } from "../struts/alternatives.js";
import { textOrEmpty } from "../struts/elements.js";
import { afterLookup, valueLookup } from "../struts/lookup.js";
import { type Attributes, defineTag, type Tag, type Values } from "../tag.js";
import { SELECTORS, SUBJECT, subjectLookup } from "./subject.js";

const COMPARISON = {
  value: { required: true, description: "Compared as a number if both sides are numbers, else as text." },
  ...SUBJECT,
} as const satisfies Attributes;

type Comparison = Values<typeof COMPARISON>;

const RELATIONS: readonly [name: string, relation: string, holds: (order: number) => boolean][] = [
  ["equal", "equals", (order) => order === 0],
  ["notEqual", "differs from", (order) => order !== 0],
  ["lessThan", "is less than", (order) => order < 0],
  ["lessEqual", "is at most", (order) => order <= 0],
  ["greaterThan", "is greater than", (order) => order > 0],
  ["greaterEqual", "is at least", (order) => order >= 0],
];

const JAVA_DOUBLE = /^[-+]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?[dDfF]?)$/;

export const comparisons: readonly Tag[] = RELATIONS.map(([name, relation, holds]) =>
  defineTag({
    name,
    description: `Runs its body if the subject ${relation} the value.`,
    attributes: COMPARISON,
    prepare(use) {
      expectAnyOf(use, SELECTORS);
      const comparerOf = use.fold(["value"], ({ value }) => comparerWith(value ?? ""));
      const subject = subjectLookup(use.constants, valueLookup(use.constants));
      return condition(
        afterLookup(subject, (found, _page, values: Comparison) => holds(comparerOf(values)(textOrEmpty(found)))),
      );
    },
  }),
);

function comparerWith(value: string): (subject: string) => number {
  const number = parseDouble(value);
  if (number === null) return (subject) => compare(subject, value);
  return (subject) => {
    const subjectNumber = parseDouble(subject);
    return subjectNumber === null ? compare(subject, value) : compare(subjectNumber, number);
  };
}

function compare<T extends string | number>(left: T, right: T): number {
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

function parseDouble(text: string): number | null {
  const trimmed = trim(text);
  return JAVA_DOUBLE.test(trimmed) ? Number.parseFloat(trimmed) : null;
}
