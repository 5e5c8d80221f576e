import {
  ActionErrors,
  ActionForm,
  type ActionMapping,
  ActionMessage,
  type FormFile,
  Globals,
  type HttpRequest,
  type int,
} from "kingpost";
import { TreeMap } from "kingpost/java";

export class UploadForm extends ActionForm {
  caption = "none";
  copies: int = 0;
  tags: string[] = [];
  doc: FormFile | null = null;
  photos: FormFile[] = [];
  readonly scans = new TreeMap<string, FormFile>();

  setScan(key: string, file: FormFile) {
    this.scans.put(key, file);
  }

  override validate(_mapping: ActionMapping, request: HttpRequest) {
    const errors = new ActionErrors();
    if (request.getAttribute(Globals.MAX_LENGTH_EXCEEDED_KEY) === true) {
      errors.add("doc", new ActionMessage("too.large"));
    } else if (this.caption === "") {
      errors.add("caption", new ActionMessage("missing", "caption"));
    }
    return errors;
  }
}
