import { readFormProperty } from "../../forms/read-form-property.js";
import type { Check } from "../subject.js";

/** Each `<form-property>` must have a type that exists, and an initial value of that type. */
export const checkDynaForms: Check = async ({ modules, environment }, report) => {
  for (const form of modules.flatMap(({ config }) => config.findFormBeanConfigs())) {
    for (const property of form.findFormPropertyConfigs())
      await readFormProperty(property, { ...environment, report }, {});
  }
};
