/** Reads the `cases.txt` of a conformance suite. conformance/README.md describes the format. */
export interface Case {
  readonly name: string;
  readonly steps: Step[];
}

export interface Step {
  readonly method: string;
  readonly path: string;
  readonly details: { readonly kind: string; readonly text: string }[];
}

const REQUEST = /^(GET|POST|HEAD|PUT|DELETE|OPTIONS) (\S+)$/;
const DETAIL = /^\s+(header|form|field|file|as|compare|expect) (.*)$/;

export function parseCases(text: string): Case[] {
  const cases: Case[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    if (/^\s*(#|$)/.test(line)) continue;
    const request = REQUEST.exec(line);
    const detail = DETAIL.exec(line);
    if (line.startsWith("=== ")) cases.push({ name: line.slice(4).trim(), steps: [] });
    else if (request) cases.at(-1).steps.push({ method: request[1], path: request[2], details: [] });
    else if (detail) cases.at(-1).steps.at(-1).details.push({ kind: detail[1], text: detail[2] });
    else throw new Error(`cases.txt:${index + 1}: cannot read "${line}"`);
  }
  return cases;
}

export function detailsOf(step: Step, kind: string): string[] {
  return step.details.filter((detail) => detail.kind === kind).map(({ text }) => text);
}
