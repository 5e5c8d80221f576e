import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "missing-beans-file": "A Spring location names a file that does not exist.",
  "invalid-bean": "An element of a Spring file is misplaced, lacks an attribute, or has a wrong one.",
  "unsupported-spring": "A Spring file asks for a part of Spring that Kingpost does not have, such as AOP.",
  "unknown-bean": "A reference, a delegated mapping or a flow's service names a bean that is not defined.",
  "circular-beans": "Beans need one another in a circle, or Spring files import one another.",
  "unknown-placeholder": "A placeholder in a Spring file has no value.",
  "failing-bean": "A bean could not be created, given its properties or initialised.",
});
