import { expect, it } from "vitest";
import { typeErrorsIn } from "../src/migrate/fixtures/type-errors.js";
import { SUITES, SuiteApplications } from "./support/replay/applications.js";
import { describeSuite } from "./support/replay/suite.js";

const applications = new SuiteApplications();

for (const suite of SUITES) describeSuite(suite, applications);

it("the migrated suites are TypeScript that the compiler accepts", () => {
  expect(typeErrorsIn(applications.folder)).toEqual([]);
});
