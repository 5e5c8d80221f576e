import type { ActionMapping } from "../config/action-mapping.js";
import { HttpError } from "../http/http-error.js";
import type { HttpRequest } from "../http/request.js";
import { ServletException } from "../values/exceptions.js";

export function requireParameter(mapping: ActionMapping): string {
  const parameter = mapping.getParameter();
  if (!parameter) throw new ServletException(`The mapping "${mapping.getPath()}" needs a "parameter" attribute.`);
  return parameter;
}

export function noMethodNamed(mapping: ActionMapping): HttpError {
  return new HttpError(400, `The request does not say what "${mapping.getPath()}" is to do.`);
}

/** Reads `save, back=previous, default=show`, and gives the method of the first event that the request has. */
export function methodOfEvent(events: string, request: HttpRequest): string | null {
  let fallback: string | null = null;
  for (const entry of events.split(",")) {
    const [event = "", method = event] = entry.split("=").map((part) => part.trim());
    if (event === "default") fallback = method;
    // An image button sends its coordinates instead of its name.
    if ((request.getParameter(event) ?? request.getParameter(`${event}.x`)) !== null) return method;
  }
  return fallback;
}
