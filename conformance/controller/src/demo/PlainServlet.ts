import { type HttpRequest, type HttpResponse, HttpServlet } from "kingpost";
import { Trail } from "./Trail.js";

export class PlainServlet extends HttpServlet {
  #motto: string | null = null;

  override init() {
    this.#motto = this.getInitParameter("motto");
  }

  protected override async doGet(request: HttpRequest, response: HttpResponse) {
    if (request.getPathInfo() === "/forward") {
      Trail.add(request, `servlet ${this.getServletName()}`);
      return request.getRequestDispatcher("/step/last.do?tag=servlet").forward(request, response);
    }
    response.setContentType("text/plain;charset=UTF-8");
    const out = response.getWriter();
    out.println(`${this.#motto}: servlet path ${request.getServletPath()}, path info ${request.getPathInfo()}`);
    if (request.getPathInfo() === "/include") {
      await request.getRequestDispatcher("/pages/tags.jsp?tag=included").include(request, response);
      out.println(`afterwards tag is ${request.getParameter("tag")}`);
    }
  }
}
