import { Action, type ActionMapping } from "kingpost";
import type { PrefsForm } from "./PrefsForm.js";

export class RenameAction extends Action<PrefsForm> {
  override execute(mapping: ActionMapping, form: PrefsForm) {
    form.nick = "renamed";
    return mapping.findForward("next");
  }
}
