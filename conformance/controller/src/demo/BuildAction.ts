import { Action, type ActionForm, ActionForward, type ActionMapping, ActionRedirect, type HttpRequest } from "kingpost";
import { Trail } from "./Trail.js";

export class BuildAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const list = mapping.findForward("list");
    switch (request.getParameter("op")) {
      case "forward":
        return new ActionForward("/pages/tags.jsp?tag=built");
      case "copy":
        return new ActionForward(`${list?.getPath()}?from=${list?.getName()}`, true);
      case "encode":
        return new ActionRedirect("/go.do").addParameter("q", "nuts & bolts/50% grün~*");
      case "repeat":
        return new ActionRedirect(mapping.findForward("sorted"))
          .addParameter("id", 7)
          .addParameter("id", null)
          .addParameter("id", 9)
          .setAnchor("row 9");
      case "names":
        return new ActionRedirect(list).addParameter("id", 7).addParameter("tab", "notes");
      case "module":
        return new ActionRedirect(mapping.findForward("shop")).addParameter("id", 7);
      default:
        Trail.add(request, "sent back by the action");
        return mapping.getInputForward();
    }
  }
}
