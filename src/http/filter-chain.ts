import type { MaybeAsync } from "../values/maybe-async.js";
import type { HttpRequest } from "./request.js";
import type { HttpResponse } from "./response.js";
import type { NamedServlet } from "./router.js";
import type { Filter } from "./servlet.js";

export function runFilters(
  filters: readonly Filter[],
  servlet: NamedServlet,
  request: HttpRequest,
  response: HttpResponse,
): MaybeAsync<void> {
  const [filter, ...later] = filters;
  return filter ? runFilter(filter, later, servlet, request, response) : servlet.service(request, response);
}

async function runFilter(
  filter: Filter,
  later: readonly Filter[],
  servlet: NamedServlet,
  request: HttpRequest,
  response: HttpResponse,
): Promise<void> {
  let running: Promise<void> | undefined;
  const doFilter = (nextRequest: HttpRequest, nextResponse: HttpResponse) => {
    const rest = (async () => runFilters(later, servlet, nextRequest, nextResponse))();
    const settle = () => {
      running = undefined;
    };
    running = rest;
    rest.then(settle, settle);
    return rest;
  };
  await filter.doFilter(request, response, { doFilter });
  // A filter that forgot to await the chain must not cut the response short.
  if (running) await running;
}
