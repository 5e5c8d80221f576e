import { type Errors, ValidationUtils, type Validator } from "kingpost/spring";
import type { Name } from "./Name.js";

export class NameValidator implements Validator<Name> {
  validate(_name: Name, errors: Errors) {
    return ValidationUtils.rejectIfEmptyOrWhitespace(errors, "value", "required");
  }
}
