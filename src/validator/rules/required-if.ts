import { type Check, isBlank, type Rule, requiredVar, VariableError, type Vars } from "./rule.js";

export const rules = { requiredif } satisfies Record<string, Rule>;

type Condition = (other: string | null) => boolean;

function requiredif(vars: Vars, list: string | null): Check {
  const reads: string[] = [];
  const conditions: Condition[] = [];
  for (let index = 0; !isBlank(vars(`field[${index}]`)); index++) {
    const inSameRow = list !== null && vars(`fieldIndexed[${index}]`)?.toLowerCase() === "true";
    reads.push((inSameRow ? `${list}[].` : "") + vars(`field[${index}]`));
    conditions.push(conditionOf(vars, index));
  }
  const join = isBlank(vars("fieldJoin")) || vars("fieldJoin")?.toUpperCase() === "AND" ? "every" : "some";
  return {
    reads,
    test: (value, { others }) => !isBlank(value) || !conditions[join]((holds, index) => holds(others[index] ?? null)),
  };
}

function conditionOf(vars: Vars, index: number): Condition {
  const test = requiredVar(vars, `fieldTest[${index}]`);
  if (test === "NULL") return (other) => !other;
  if (test === "NOTNULL") return (other) => Boolean(other);
  if (test !== "EQUAL")
    throw new VariableError(`fieldTest[${index}]`, `must be NULL, NOTNULL or EQUAL, not "${test}".`);
  const wanted = requiredVar(vars, `fieldValue[${index}]`).toLowerCase();
  return (other) => other?.toLowerCase() === wanted;
}
