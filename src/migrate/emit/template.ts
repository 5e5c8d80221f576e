import { type Code, list, Precedence, within } from "./code.js";
import type { ModuleNames, Use } from "./module-names.js";

export interface TemplateValues {
  readonly receiver?: Code;
  readonly values: readonly Code[];
  /** The number of the parameter that takes all remaining values. */
  readonly restFrom?: number;
  readonly use?: Use;
}

const MODULES: Readonly<Record<string, string>> = { "@": "kingpost", "tags:": "kingpost/tags" };

const TOKEN = /"(?:[^"\\]|\\.)*"|\$this\b|\$(\d)|@(@|tags:|)(\w+)/g;

const SPREAD = /^\.\.\.(?:\((.*) \?\? \[\]\)$|(.*))/s;

/** Fills in one of the library's templates; see library/README.md. */
export function expandTemplate(template: string, given: TemplateValues, names: ModuleNames): Code {
  const { receiver, values, restFrom, use = "value" } = given;
  const alone = /^\$(this|\d)$/.exec(template)?.[1];
  const whole = alone === "this" ? receiver : values[Number(alone) - 1];
  if (whole && !restFrom) return whole;

  // An array that is passed as the variable arguments is the array of them, and may be written through.
  const spread = values.length === restFrom ? SPREAD.exec(values.at(-1)?.text ?? "") : null;
  const array = spread?.[1] ?? spread?.[2];
  if (array && template.includes(`[$${restFrom}]`)) {
    const withArray = [...values.slice(0, -1), { text: array, precedence: Precedence.assignment }];
    return expandTemplate(
      template.replace(`[$${restFrom}]`, () => `$${restFrom}`),
      { receiver, values: withArray },
      names,
    );
  }
  const text = template.replace(TOKEN, (token, number?: string, root?: string, name?: string, offset: number = 0) => {
    if (name) return names.imported(MODULES[root ?? ""] ?? "kingpost/java", name, use);
    if (token.startsWith('"')) return token;
    if (Number(number) === restFrom) return list(values.slice(restFrom - 1));
    const value = number ? values[Number(number) - 1] : receiver;
    return value ? within(value, precedenceAt(template.slice(0, offset), template.slice(offset + token.length))) : "";
  });
  return { text: text.replace(/(?:, )+\)$/, ")"), precedence: precedenceOf(template) };
}

function precedenceAt(before: string, after: string): number {
  if (/([([{<]|, |\.\.\.)$/.test(before) && /^[)\]}>,]/.test(after)) return Precedence.assignment;
  return /^[.[(]/.test(after) ? Precedence.primary : Precedence.prefix;
}

/** A template holds together unless an operator stands outside all its brackets. */
function precedenceOf(template: string): number {
  let outline = template.replace(/"(?:[^"\\]|\\.)*"/g, "").replace(/^new /, "");
  for (let previous = ""; previous !== outline; ) {
    previous = outline;
    outline = outline.replace(/\([^()]*\)|\[[^[\]]*\]/g, "");
  }
  if (/=>|\?| = /.test(outline)) return Precedence.assignment;
  if (outline.includes(" ")) return /^\S+ [!=]==? \S+$/.test(outline) ? Precedence.equality : Precedence.conditional;
  return /^[!~+\-\d{]/.test(outline) ? Precedence.prefix : Precedence.primary;
}
