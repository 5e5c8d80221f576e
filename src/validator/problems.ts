import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "unknown-rule": "A field or a rule depends on a validation rule that is not declared.",
  "circular-rule": "Validation rules depend on one another in a circle.",
  "bad-rule-method": "The method of an application's validation rule does not exist.",
  "bad-rule-variable": "A variable that a validation rule needs is missing or malformed, so the field cannot pass.",
  "bad-field-property": "The property of a field in validation.xml is not a property path.",
});
