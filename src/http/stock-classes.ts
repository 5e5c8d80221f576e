import * as exceptions from "../values/exceptions.js";
import { Cookie } from "./cookie.js";
import type { HttpRequest } from "./request.js";
import type { HttpResponse } from "./response.js";
import type { Filter, FilterChain, FilterConfig } from "./servlet.js";
import { StaticServlet } from "./static-servlet.js";

/** Many applications take this one filter from Spring or from Tomcat. */
class CharacterEncodingFilter implements Filter {
  #encoding: string | null = null;
  #overrulesRequest = false;
  #setsResponse = false;

  init(config: FilterConfig): void {
    const isSet = (name: string) => config.getInitParameter(name) === "true";
    this.#encoding = config.getInitParameter("encoding");
    this.#overrulesRequest = ["forceEncoding", "forceRequestEncoding", "ignore"].some(isSet);
    this.#setsResponse = ["forceEncoding", "forceResponseEncoding"].some(isSet);
  }

  doFilter(request: HttpRequest, response: HttpResponse, chain: FilterChain): Promise<void> {
    if (this.#encoding !== null) {
      if (this.#overrulesRequest || request.getCharacterEncoding() === null)
        request.setCharacterEncoding(this.#encoding);
      if (this.#setsResponse) response.setCharacterEncoding(this.#encoding);
    }
    return chain.doFilter(request, response);
  }
}

export const stockClasses: Record<string, unknown> = {
  "java.io.IOException": exceptions.IOException,
  "java.lang.Exception": exceptions.Exception,
  "java.lang.IllegalArgumentException": exceptions.IllegalArgumentException,
  "java.lang.IllegalStateException": exceptions.IllegalStateException,
  "java.lang.NullPointerException": exceptions.NullPointerException,
  "java.lang.RuntimeException": exceptions.RuntimeException,
  "java.lang.Throwable": exceptions.Throwable,
  "javax.servlet.ServletException": exceptions.ServletException,
  "javax.servlet.http.Cookie": Cookie,
  "org.apache.catalina.filters.SetCharacterEncodingFilter": CharacterEncodingFilter,
  "org.apache.catalina.servlets.DefaultServlet": StaticServlet,
  "org.springframework.web.filter.CharacterEncodingFilter": CharacterEncodingFilter,
};
