import { FieldChecks } from "./field-checks.js";
import {
  BeanValidatorForm,
  DynaValidatorActionForm,
  DynaValidatorForm,
  LazyValidatorForm,
  ValidatorActionForm,
  ValidatorForm,
} from "./forms.js";
import { ValidatorPlugIn } from "./plug-in.js";

export const stockClasses: Record<string, unknown> = {
  "org.apache.struts.validator.BeanValidatorForm": BeanValidatorForm,
  "org.apache.struts.validator.DynaValidatorActionForm": DynaValidatorActionForm,
  "org.apache.struts.validator.DynaValidatorForm": DynaValidatorForm,
  "org.apache.struts.validator.FieldChecks": FieldChecks,
  "org.apache.struts.validator.LazyValidatorForm": LazyValidatorForm,
  "org.apache.struts.validator.ValidatorActionForm": ValidatorActionForm,
  "org.apache.struts.validator.ValidatorForm": ValidatorForm,
  "org.apache.struts.validator.ValidatorPlugIn": ValidatorPlugIn,
};
