import { Action, type ActionMapping, type HttpRequest } from "kingpost";
import type { UploadForm } from "./UploadForm.js";

export class UploadAction extends Action<UploadForm> {
  override async execute(mapping: ActionMapping, form: UploadForm, request: HttpRequest) {
    if (form.doc) request.setAttribute("content", (await form.doc.getFileData()).toString("utf8"));
    request.setAttribute("captionParameter", request.getParameter("caption"));
    return mapping.findForward("next");
  }
}
