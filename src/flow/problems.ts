import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "invalid-flow": "An element of business-flows.xml is misplaced, lacks an attribute, or has a wrong one.",
  "unknown-flow": "A step, a forward or a mapping names a flow that is not declared.",
  "unknown-service": "A call or a dependency names a service that is not declared.",
  "unknown-service-method": "A call names a method that its service does not have, or that is not public.",
  "unknown-data-source": "A transaction or a service names a data source that is not configured.",
  "circular-flow": "Flows run one another in a circle.",
  "failing-service": "A service could not be created or given its dependencies.",
  "invalid-flow-mapping": "The mapping of a stock flow action lacks a forward or a property, or has a wrong one.",
});
