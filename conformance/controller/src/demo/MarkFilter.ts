import type { Filter, FilterChain, FilterConfig, HttpRequest, HttpResponse } from "kingpost";
import { Trail } from "./Trail.js";

export class MarkFilter implements Filter {
  #mark = "";

  init(config: FilterConfig) {
    this.#mark = `${config.getFilterName()} (${config.getInitParameter("remark")})`;
  }

  doFilter(request: HttpRequest, response: HttpResponse, chain: FilterChain) {
    Trail.add(request, `filter ${this.#mark}`);
    const stop = request.getParameter("stop");
    if (stop !== null && this.#mark.startsWith(stop)) {
      return request.getRequestDispatcher("/pages/two.jsp").forward(request, response);
    }
    return chain.doFilter(request, response);
  }
}
