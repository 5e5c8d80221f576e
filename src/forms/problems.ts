import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "bad-initial-value": "The initial value of a form-property is not of the property's type.",
  "unknown-property-type": "The type of a form-property is a misspelling of one of Java's.",
  "unused-form-property": "A form-bean lists properties, but its class is neither a dyna form nor a lazy form.",
});
