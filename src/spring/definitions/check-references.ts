import type { Report } from "../../diagnostics/diagnostic.js";
import type { Position } from "../../diagnostics/source-file.js";
import { problems } from "../problems.js";
import {
  type BeanDefinition,
  type BeanDefinitions,
  prerequisitesOf,
  unknownBean,
  type Value,
  valuesIn,
} from "./definitions.js";

interface Need {
  readonly from: BeanDefinition;
  readonly to: BeanDefinition;
  readonly at: Position;
  /** A singleton exists before its properties are set, so a circle through those alone can be closed. */
  readonly canWait: boolean;
}

type Needs = ReadonlyMap<BeanDefinition, readonly Need[]>;

export function checkReferences(definitions: BeanDefinitions, report: Report): void {
  const needs = new Map(definitions.concrete().map((bean) => [bean, needsOf(bean, definitions, report)]));
  const all = [...needs.values()].flat();
  for (const need of all.sort((one, other) => Number(one.canWait) - Number(other.canWait))) {
    const circle = definitions.circular.has(need.from) ? undefined : circleThrough(need, needs);
    if (!circle) continue;
    for (const bean of circle) definitions.circular.add(bean);
    const names = circle.map(({ name }) => name).join(" -> ");
    const outcome = need.canWait ? "One is given another that is not yet ready." : "None of them can be made first.";
    const message = `These beans need one another in a circle: ${names}. ${outcome}`;
    report(problems[need.canWait ? "warning" : "error"]("circular-beans", need.at, message));
  }
}

function needsOf(from: BeanDefinition, definitions: BeanDefinitions, report: Report): Need[] {
  const among = (values: readonly Value[], canWait: boolean) =>
    values.flatMap(valuesIn).flatMap((value) => {
      const to = targetOf(value, definitions, report);
      return to && value.kind === "ref" ? { from, to, at: value.at, canWait } : [];
    });
  return [...among(prerequisitesOf(from), false), ...among([...from.properties.values()], !from.isPrototype)];
}

function targetOf(value: Value, definitions: BeanDefinitions, report: Report): BeanDefinition | undefined {
  if (value.kind !== "ref" && value.kind !== "idref") return undefined;
  const scope = value.inParent ? definitions.parent : definitions;
  const target = scope?.find(value.name);
  if (!target) report(unknownBean({ value: value.name, at: value.at }, scope?.names() ?? []));
  if (target?.isAbstract && value.kind === "ref") {
    report(problems.error("invalid-bean", value.at, `"${value.name}" is abstract, so it can only be a parent.`));
  }
  return target;
}

/** The shortest way round, which starts and ends with the bean that has the need. */
function circleThrough({ from, to }: Need, needs: Needs): BeanDefinition[] | undefined {
  const ways = new Map([[to, [from, to]]]);
  for (const [bean, way] of ways) {
    if (bean === from) return way;
    for (const { to: next } of needs.get(bean) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}
