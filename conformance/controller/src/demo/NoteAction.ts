import { Action, type ActionMapping, type HttpRequest } from "kingpost";
import type { NoteForm } from "./NoteForm.js";
import { Trail } from "./Trail.js";

export class NoteAction extends Action<NoteForm> {
  override execute(mapping: ActionMapping, note: NoteForm, request: HttpRequest) {
    const content = `title [${note.title}], remark [${note.remark}], urgent ${note.urgent}`;
    Trail.add(request, `${mapping.getPath()} has ${content}, cancelled ${this.isCancelled(request)}`);
    if (mapping.getParameter() === "edit") {
      note.title = "edited title";
      note.remark = "edited remark";
      note.urgent = true;
    }
    return mapping.findForward("success");
  }
}
