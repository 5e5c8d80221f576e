import type { Expression } from "../el/syntax.js";
import type { PageReference } from "../inspect/application/read-pages.js";
import type { AttributeNode } from "../pages/parse/nodes.js";
import { templateOf } from "./template-of.js";

/** The key, or the keys between which `${isNew ? 'add' : 'edit'}` chooses. Undefined if there could be others. */
export function keysSpelledOutIn({ literal, attribute }: PageReference): string[] | undefined {
  if (literal) return [literal.value];
  const [only, ...others] = templateOf(attribute).filter((part) => part !== "");
  const outcomes = typeof only === "object" && others.length === 0 ? outcomesOf(only) : [undefined];
  return outcomes.every((each) => each !== undefined) ? outcomes : undefined;
}

/** What the keys look like that `status.${order.status}` can give. Undefined if no part of the key is fixed. */
export function keyPatternOf(attribute: AttributeNode): RegExp | undefined {
  const parts = templateOf(attribute).filter((part) => part !== "");
  if (!parts.some((part) => typeof part === "string")) return undefined;
  return new RegExp(
    `^${parts.map((part) => (typeof part === "string" ? part.replace(/\W/g, "\\$&") : ".*")).join("")}$`,
  );
}

function outcomesOf(expression: Expression): (string | undefined)[] {
  if (expression.kind === "choice") return [expression.yes, expression.no].flatMap(outcomesOf);
  return [expression.kind === "literal" && typeof expression.value === "string" ? expression.value : undefined];
}
