import type { IncomingMessage } from "node:http";
import { environmentOf } from "../app/environment.js";
import { decodeFile } from "../text/charsets.js";
import { IOException } from "../values/exceptions.js";
import { pathOf } from "./dispatch.js";
import { exchangeOf } from "./exchange.js";
import type { HttpRequest } from "./request.js";
import type { HttpResponse } from "./response.js";
import { HttpServlet } from "./servlet.js";

/** Also under the spellings that some file systems take for the same file. */
const PAGE_SOURCE = /\.(jsp[fx]?|tag[fx]?)([. ]*|:.*)$/i;
const DOT_FILE = /\/\.(?!well-known\/)/;

/** Serves the files of the web root. Folders are never listed. */
export class StaticServlet extends HttpServlet {
  override service(request: HttpRequest, response: HttpResponse) {
    const isDirect = request.getDispatcherType() === "REQUEST";
    return isDirect ? super.service(request, response) : this.doGet(request, response);
  }

  protected override async doGet(request: HttpRequest, response: HttpResponse): Promise<void> {
    const { dispatch, incoming } = exchangeOf(request);
    const path = pathOf(dispatch.target);
    if (dispatch.type === "INCLUDE") return this.#include(path, response);
    const { webRoot } = environmentOf(this.getServletContext());
    if (PAGE_SOURCE.test(path) || DOT_FILE.test(path) || path.endsWith("/") || !webRoot.isFile(path)) {
      return response.sendError(404);
    }
    // Ranges and conditions are about the address that the visitor asked for, so a forward ignores them.
    const asked = dispatch.type === "REQUEST" ? incoming : ({ method: "GET", headers: {} } as IncomingMessage);
    await this.#send(asked, path, response, dispatch.type === "REQUEST");
  }

  protected override doPost(request: HttpRequest, response: HttpResponse): Promise<void> {
    return this.doGet(request, response);
  }

  #include(path: string, response: HttpResponse): void {
    const file = environmentOf(this.getServletContext()).webRoot.read(path);
    if (!file) throw new IOException(`There is no file "${path}" to include.`);
    response.getWriter().write(decodeFile(file.bytes));
  }

  async #send(asked: IncomingMessage, path: string, response: HttpResponse, isDirect: boolean): Promise<void> {
    const context = this.getServletContext();
    const { default: send } = await import("@fastify/send");
    const { type, statusCode, headers, stream } = await send(asked, encodeURI(path), {
      root: environmentOf(context).webRoot.folder,
      dotfiles: "allow",
      index: false,
      // The charset of a file is not known, and caching is for the application's filters to decide.
      contentType: false,
      cacheControl: false,
      acceptRanges: isDirect,
      etag: isDirect,
      lastModified: isDirect,
    });
    if (type !== "file") {
      response.setHeader("Content-Range", headers["Content-Range"] ?? null);
      return response.sendError(statusCode);
    }
    if (isDirect) response.setStatus(statusCode);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (statusCode === 304) return;
    // As in Tomcat, a type that a filter or the controller has chosen stands.
    if (response.getContentType() === null) {
      response.setContentType(context.getMimeType(path) ?? "application/octet-stream");
    }
    await response.getOutputStream().writeFrom(stream);
  }
}
