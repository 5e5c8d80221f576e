import { environmentOf } from "../../app/environment.js";
import type { HttpRequest } from "../../http/request.js";
import type { ServletContext } from "../../http/servlet-context.js";
import type { JavaSet } from "../collections/collection.js";
import { LinkedHashSet } from "../collections/hash-maps.js";
import { ResourceUrl } from "../lang/class-path.js";
import { caught } from "../language/caught.js";
import type { Unchecked } from "../language/untranslated.js";

export function webResource(context: ServletContext, path: string): ResourceUrl | null {
  const { webRoot } = environmentOf(context);
  return webRoot.isFile(path) || webRoot.isFolder(path) ? new ResourceUrl(webRoot.locate(path)) : null;
}

export function webResourcePaths(context: ServletContext, folder: string): JavaSet<string> | null {
  const paths = context.getResourcePaths(folder);
  return paths && new LinkedHashSet(paths);
}

export function pathTranslated(request: HttpRequest): string | null {
  const path = request.getPathInfo();
  return path && request.getServletContext().getRealPath(path);
}

export function authType(request: HttpRequest): string | null {
  const { authMethod } = environmentOf(request.getServletContext()).web.security;
  return request.getRemoteUser() === null ? null : (authMethod ?? null);
}

/** An error that the framework hands over, as Java's code expects it. */
export function caughtOrNull(error: unknown): Unchecked {
  return error === null || error === undefined ? null : caught(error);
}
