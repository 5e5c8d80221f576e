import { IllegalArgumentException } from "../values/exceptions.js";
import { doubleOf, isJavaNumber } from "./number-format.js";

interface Choice {
  readonly limit: number;
  /** Written with `<`: the limit itself still belongs to the choice before. */
  readonly exclusive: boolean;
  readonly text: string;
}

/** Picks a text by a number: `0#no files|1#one file|1<many files`. */
export class ChoiceFormat {
  readonly #choices: readonly Choice[];

  constructor(pattern: string);
  constructor(limits: readonly number[], texts: readonly string[]);
  constructor(patternOrLimits: string | readonly number[], texts: readonly string[] = []) {
    this.#choices =
      typeof patternOrLimits === "string"
        ? parseChoices(patternOrLimits)
        : patternOrLimits.map((limit, index) => ({ limit, exclusive: false, text: texts[index] ?? "" }));
    if (this.#choices.length === 0) throw new IllegalArgumentException(`"${patternOrLimits}" holds no choice.`);
  }

  format(value: unknown): string {
    if (!isJavaNumber(value)) throw new IllegalArgumentException("Cannot format given Object as a Number");
    const number = doubleOf(value);
    const reached = this.#choices.findLast(({ limit, exclusive }) => (exclusive ? number > limit : number >= limit));
    return (reached ?? this.#choices[0])?.text ?? "";
  }
}

function parseChoices(pattern: string): Choice[] {
  const choices: Choice[] = [];
  let bound: Omit<Choice, "text"> | undefined;
  let text = "";
  let quoted = false;
  for (const token of pattern.match(/''|./gs) ?? []) {
    if (token === "'") quoted = !quoted;
    else if (quoted || !"#<≤|".includes(token)) text += token.charAt(0);
    else {
      if (token !== "|") bound = readBound(text, token === "<", choices.at(-1));
      else if (bound !== undefined) choices.push({ ...bound, text });
      if (token === "|") bound = undefined;
      text = "";
    }
  }
  return bound === undefined ? choices : [...choices, { ...bound, text }];
}

function readBound(text: string, exclusive: boolean, previous: Choice | undefined): Omit<Choice, "text"> {
  const limit = text.trim() === "" ? Number.NaN : Number(text.replace("∞", "Infinity"));
  if (Number.isNaN(limit)) throw new IllegalArgumentException(`The limit of a choice must be a number, not "${text}".`);
  const ascends = !previous || limit > previous.limit || (limit === previous.limit && exclusive && !previous.exclusive);
  if (!ascends) throw new IllegalArgumentException("The limits of a choice must ascend.");
  return { limit, exclusive };
}
