import { describeSuite } from "./support/replay/suite.js";

const SUITES = [
  "controller",
  "path-mapping",
  "forms",
  "guards",
  "pages",
  "tags",
  "tiles",
  "validator",
  "invoices",
  "flows",
];

for (const suite of SUITES) describeSuite(suite);
