import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "missing-bundle": "A message-resources element names a bundle that has no file.",
  "no-forward": "An action answered nothing, because it asked for a forward that its mapping does not have.",
  "missing-prepare-method": "A mapping's prepare property names a method that its action does not have.",
});
