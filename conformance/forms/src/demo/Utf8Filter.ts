import type { Filter, FilterChain, HttpRequest, HttpResponse } from "kingpost";

export class Utf8Filter implements Filter {
  doFilter(request: HttpRequest, response: HttpResponse, chain: FilterChain) {
    request.setCharacterEncoding("UTF-8");
    return chain.doFilter(request, response);
  }
}
