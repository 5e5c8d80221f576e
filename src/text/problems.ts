import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "bad-unicode-escape": "A `\\u` in a properties file is not followed by four hexadecimal digits.",
  "mixed-encoding": "A properties file is partly UTF-8, and is read as Latin-1 because of a byte that is not.",
  "bad-message-pattern": "A message is not a valid MessageFormat pattern, or its arguments do not fit it.",
});
