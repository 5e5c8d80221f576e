import type { HttpRequest } from "kingpost";

/** Lines that tell what happened during one request; the pages print them. */
export const Trail = {
  add(request: HttpRequest, line: string) {
    const lines = (request.getAttribute("trail") as string[] | null) ?? [];
    request.setAttribute("trail", [...lines, line]);
  },
};
