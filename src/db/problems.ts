import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "invalid-data-source": "A data source has a wrong setting, or names migrations that do not exist.",
  "unusable-data-source": "A data source has no URL, or one for which there is no driver. Using it is an error.",
});
