import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "malformed-xml": "An XML file is not well formed, or its encoding is unknown.",
  "refused-entity": "An XML entity lies outside the application, is missing, or expands too far.",
  "missing-file": "A configuration file that another one names does not exist.",
  "unknown-element": "A configuration file has an element that does not belong where it stands.",
  "unknown-config-attribute": "An element of a configuration file has an attribute that it does not take.",
  "missing-setting": "An element of a configuration file lacks an attribute or a child that it needs.",
  "invalid-setting": "A value in a configuration file is not of the kind that is needed.",
  "unknown-property": "A set-property names a property that the class does not have.",
  "unsupported-setting": "A configuration file asks for something that Kingpost does not do.",
  "repeated-declaration": "Two declarations have one name. The later one wins.",
  "unknown-reference": "A declaration names a form bean, forward, servlet, filter or parent that is not declared.",
  "circular-extends": "Declarations extend one another in a circle.",
});
