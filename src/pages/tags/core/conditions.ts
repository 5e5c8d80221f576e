import type { PageContext } from "../../runtime/page-context.js";
import { condition, StateKey, wrap } from "../behaviour.js";
import { defineTag, type TagUse } from "../tag.js";
import { RESULT, scopeOf } from "./result.js";

const TEST = { type: "boolean", required: true } as const;

export const ifTag = defineTag({
  name: "if",
  description: "Runs its body if the test is true.",
  attributes: { test: TEST, ...RESULT },
  prepare: (_use) =>
    condition((page, values) => {
      if (values.var !== null) page.setAttribute(values.var, values.test, scopeOf(values));
      return values.test;
    }),
});

const choice = new StateKey<{ made: boolean }>("c:choose");

export const choose = defineTag({
  name: "choose",
  description: "Runs the first of its branches that applies.",
  attributes: {},
  prepare: (_use) => wrap({ provides: choice, open: () => ({ made: false }) }),
});

export const when = defineTag({
  name: "when",
  description: "A branch of c:choose that applies if its test is true.",
  attributes: { test: TEST },
  prepare(use) {
    checkIsBranch(use);
    return condition((page, { test }) => test && takeChoice(page));
  },
});

export const otherwise = defineTag({
  name: "otherwise",
  description: "The last branch of c:choose, which always applies.",
  attributes: {},
  prepare(use) {
    checkIsBranch(use);
    return condition(takeChoice);
  },
});

function checkIsBranch(use: Pick<TagUse, "name" | "ancestors"> & { report(message: string): void }): void {
  if (use.ancestors[0]?.tag !== choose) use.report(`${use.name} belongs directly in c:choose.`);
}

function takeChoice(page: PageContext): boolean {
  const state = page.enclosing(choice);
  if (state === null || state.made) return false;
  state.made = true;
  return true;
}
