import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "failed-start": "A listener, filter, servlet or plug-in threw an error while it was starting.",
  "unenforceable-constraint": "A security constraint asks for roles, and no authenticate setting supplies any.",
});
