import { Action, type ActionForm, type ActionMapping, type HttpRequest, type HttpResponse } from "kingpost";

export class WriteAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest, response: HttpResponse) {
    switch (request.getParameter("op")) {
      case "json":
        response.setStatus(201);
        response.setContentType("application/json;charset=UTF-8");
        response.setHeader("X-Count", "1");
        response.getWriter().print('{"colour":"grün"}');
        return null;
      case "untyped":
        response.getWriter().println("grün");
        return null;
      case "redirect":
        response.sendRedirect(request.getParameter("target") ?? "");
        return null;
      case "error":
        response.sendError(Number(request.getParameter("code")), "members only");
        return null;
      case "status":
        response.setStatus(404);
        return mapping.findForward("success");
      default:
        response.setContentType("text/plain;charset=UTF-8");
        response.setHeader("X-Count", "2");
        response.getWriter().print("a draft that is thrown away");
        return mapping.findForward("success");
    }
  }
}
