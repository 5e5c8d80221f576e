import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "syntax-error": "A TypeScript file cannot be parsed.",
  "missing-module": "A file imports a module that does not exist.",
  "missing-class": "Configuration names a class that has no file, or whose file does not export it.",
  "failing-module": "A module threw an error while it was being evaluated.",
  "wrong-class": "Configuration names a class that is not of the kind needed there.",
});
