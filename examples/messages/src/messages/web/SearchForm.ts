import type { ActionErrors } from "kingpost";
import { Criteria } from "../model/Criteria.js";
import { ChoicesForm } from "./ChoicesForm.js";

export class SearchForm extends ChoicesForm {
  criteria = new Criteria();

  override validate(): ActionErrors {
    return this.criteria.validate();
  }
}
