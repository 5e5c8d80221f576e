import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Allowance } from "./mask/allowance.js";
import { compileMask } from "./mask.js";

describe("a pattern means what it means in Jakarta ORO", () => {
  test.each([
    [String.raw`\d{2}`, "a12b", "a1b"],
    ["^a$", "a\n", "a\n\n"],
    ["(?m)^b$", "a\nb\nc", "ab"],
    ["^a.b$", "a\rb", "a\nb"],
    ["(?s)^a.b$", "a\nb", "ab"],
    ["(?i)^yes$", "YeS", "no"],
    ["^a(?i)b$", "Ab", "ac"],
    ["(?i)^[^a]$", "b", "A"],
    ["(?x) ^ a b $ # both", "ab", "a b"],
    ["^a(?#note)b$", "ab", "a"],
    [String.raw`^\w+$`, "Größe_1", "a-b"],
    [String.raw`^[\w-.]+$`, "a-b.c", "a,b"],
    ["^[]a-]+$", "]-a", "b"],
    ["^[[:upper:]][^[:digit:]]$", "Éx", "É1"],
    [String.raw`^\x41\101\cJ\t\@$`, "AA\n\t@", "AA"],
    [String.raw`^[\u4e00-\u9fa5]+$`, "中文", "abc"],
    ["^a{,2}$", "a{,2}", "aa"],
    [String.raw`\Aab\b`, "ab c", "abc"],
    [String.raw`^(?=.*\d)(?=.*[a-z])(?!.*\s).{4,}$`, "ab12", "ab 12"],
    [String.raw`^(\w+)-\1$`, "ab-ab", "ab-a"],
    [String.raw`(?i)^(a)\1$`, "aA", "ab"],
    [String.raw`^(?=(a+))\1b$`, "aab", "aac"],
  ])("%s takes %j and not %j", (pattern, good, bad) => {
    expect([good, bad].map((text) => compileMask(pattern)(text))).toEqual([true, false]);
  });

  test.each([
    ["(a", 'A ")" is missing at the end.'],
    ["a)", 'There is a ")" too many at character 2.'],
    ["[a", 'A "]" is missing'],
    ["[b-a]", "A range ends before it begins"],
    ["*a", "There is nothing to repeat at character 1."],
    ["a++", "One repetition follows another"],
    ["a{3,2}", "A count ends before it begins"],
    ["(?<=a)b", "Only (?:"],
    [String.raw`(a)\2`, "There is no group 2."],
    ["a\\", "A backslash needs"],
    ["((a{1000}){1000}){1000}", "too large"],
  ])("%s is refused", (pattern, message) => {
    expect(() => compileMask(pattern)).toThrow(message);
  });
});

test("agrees with RegExp where both mean the same, also once it remembers its forks", () => {
  const { pattern } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("a", "b", ".", "[ab]", "[^a]"),
      fc.tuple(tie("pattern"), tie("pattern")).map(([one, other]) => `(${one}|${other})`),
    ),
    piece: fc.oneof(
      { maxDepth: 2 },
      {
        weight: 5,
        arbitrary: fc
          .tuple(tie("atom"), fc.constantFrom("", "*", "+", "?", "*?", "{1,2}"))
          .map((parts) => parts.join("")),
      },
      fc.constant("$"),
      fc.tuple(fc.constantFrom("=", "!"), tie("pattern")).map(([kind, body]) => `(?${kind}${body})`),
    ),
    pattern: fc.array(tie("piece"), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join("")),
  }));
  const text = fc.string({ unit: fc.constantFrom("a", "b", "c"), maxLength: 6 });
  const agrees = fc.property(pattern, text, fc.constantFrom(0, 600), (source, tail, padding) => {
    const expected = new RegExp(`^(?:${source})$`).test(tail);
    expect(compileMask(`^x{${padding}}(?:${source})$`)("x".repeat(padding) + tail)).toBe(expected);
  });
  fc.assert(agrees, { seed: 3, numRuns: 1500 });
});

describe("the work is bounded", () => {
  function stepsOf(pattern, text, expected) {
    const allowance = new Allowance();
    const before = allowance.steps;
    expect(compileMask(pattern)(text, allowance)).toBe(expected);
    return before - allowance.steps;
  }

  test.each(["^(a+)+$", "^(a|aa)*$", "^(a*)*b", String.raw`^(\w+\s?)*$`, "a*a*a*a*b", "(?=.*b)a"])(
    "%s takes linear time",
    (pattern) => {
      expect(stepsOf(pattern, `${"a".repeat(20_000)}!`, false)).toBeLessThan(30 * 20_000);
    },
  );

  test("a text that matches only after a hopeless branch still matches", () => {
    expect(stepsOf("^((a+)+b|a*c)$", `${"a".repeat(5000)}c`, true)).toBeLessThan(30 * 5000);
  });

  test("two megabytes of honest text match", () => {
    expect(compileMask("^[^<>]*$")("a".repeat(2 ** 21))).toBe(true);
  });

  test("a back-reference that defeats the memory is cut off", () => {
    expect(stepsOf(String.raw`^(a+)+\1b`, "a".repeat(60), false)).toBeLessThan(100_000);
  });

  test("running out within a negative look-ahead is no match", () => {
    stepsOf(String.raw`^(?!(a+)+\1b)`, "a".repeat(60), false);
  });

  test("the masks of one form share an allowance", () => {
    const allowance = Object.assign(new Allowance(), { steps: 1000 });
    const results = Array.from({ length: 6 }, () => compileMask("^a*$")("a".repeat(100), allowance));
    expect(results).toEqual([true, true, true, true, false, false]);
  });
});
