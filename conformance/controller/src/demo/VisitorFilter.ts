import type { Filter, FilterChain, HttpRequest, HttpResponse } from "kingpost";
import { VisitorRequest } from "./VisitorRequest.js";

export class VisitorFilter implements Filter {
  doFilter(request: HttpRequest, response: HttpResponse, chain: FilterChain) {
    request.setCharacterEncoding("UTF-8");
    return chain.doFilter(new VisitorRequest(request), response);
  }
}
