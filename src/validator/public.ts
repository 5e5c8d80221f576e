export { Field } from "./config/field.js";
export { Arg, Msg, Var } from "./config/field-parts.js";
export type { Form } from "./config/form.js";
export { ValidatorAction } from "./config/validator-action.js";
export { ValidatorResources } from "./config/validator-resources.js";
export { FieldChecks } from "./field-checks.js";
export {
  BeanValidatorForm,
  DynaValidatorActionForm,
  DynaValidatorForm,
  LazyValidatorForm,
  ValidatorActionForm,
  ValidatorForm,
} from "./forms.js";
export { GenericTypeValidator, GenericValidator, ValidatorUtils } from "./generic-validator.js";
export { ValidatorPlugIn } from "./plug-in.js";
export { Resources } from "./resources.js";
export type { ValidatorResult, ValidatorResults } from "./run/results.js";
export { Validator, ValidatorException } from "./run/validator.js";
