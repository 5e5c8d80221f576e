/** TypeScript's levels of precedence, loosest first. */
export const Precedence = {
  assignment: 1,
  conditional: 2,
  "||": 3,
  "&&": 4,
  "|": 5,
  "^": 6,
  "&": 7,
  equality: 8,
  relation: 9,
  shift: 10,
  sum: 11,
  product: 12,
  prefix: 13,
  postfix: 14,
  primary: 15,
} as const;

/** An expression, and how tightly it holds together. */
export interface Code {
  readonly text: string;
  readonly precedence: number;
}

const BY_OPERATOR: Readonly<Record<string, number>> = {
  ...Precedence,
  "==": Precedence.equality,
  "!=": Precedence.equality,
  "===": Precedence.equality,
  "!==": Precedence.equality,
  "<<": Precedence.shift,
  ">>": Precedence.shift,
  ">>>": Precedence.shift,
  "+": Precedence.sum,
  "-": Precedence.sum,
  "*": Precedence.product,
  "/": Precedence.product,
  "%": Precedence.product,
};

export function primary(text: string): Code {
  return { text, precedence: Precedence.primary };
}

/** The text, in parentheses if it would come apart at this level. */
export function within(code: Code, precedence: number): string {
  return code.precedence < precedence ? `(${code.text})` : code.text;
}

export function binary(left: Code, operator: string, right: Code): Code {
  const precedence = BY_OPERATOR[operator] ?? Precedence.relation;
  return { text: `${within(left, precedence)} ${operator} ${within(right, precedence + 1)}`, precedence };
}

export function prefixed(operator: string, operand: Code): Code {
  const text = within(operand, Precedence.prefix);
  return {
    text: operator + (operator === "-" && text.startsWith("-") ? `(${text})` : text),
    precedence: Precedence.prefix,
  };
}

export function list(items: readonly Code[]): string {
  return items.map(({ text }) => text).join(", ");
}

export function call(callee: string, ...values: Code[]): Code {
  return primary(`${callee}(${list(values)})`);
}

export function member(object: Code, access: string): Code {
  return primary(within(object, Precedence.primary) + access);
}

export function asserted(value: Code, type: string): Code {
  return { text: `${within(value, Precedence.prefix)} as ${type}`, precedence: Precedence.conditional };
}

export function arrow(head: string, body: string): Code {
  return { text: `${head} => ${body}`, precedence: Precedence.assignment };
}

export function lines(parts: readonly string[]): string {
  return parts.filter((part) => part !== "").join("\n");
}

export function braces(body: string): string {
  return body.trim() === "" ? "{}" : `{\n  ${body.replaceAll("\n", "\n  ")}\n}`;
}
