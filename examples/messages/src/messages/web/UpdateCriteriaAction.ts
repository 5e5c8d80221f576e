import { Action, type ActionMapping, type ActionResult, type HttpRequest } from "kingpost";
import { sessionState } from "kingpost/flow";
import type { SearchForm } from "./SearchForm.js";

export class UpdateCriteriaAction extends Action<SearchForm> {
  override execute(mapping: ActionMapping, { criteria }: SearchForm, request: HttpRequest): ActionResult {
    sessionState(request).set("criteria", criteria.copy()).set("page", 1);
    return mapping.findForward("success");
  }
}
