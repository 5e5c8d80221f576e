import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import { asError, ServletException } from "../values/exceptions.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import { ComponentContext } from "./component-context.js";
import { ComponentDefinition } from "./component-definition.js";
import { findDefinition } from "./definitions-factory.js";

/** The request attribute by which an action chooses a definition, whatever its forward says. */
export const ACTION_DEFINITION = "org.apache.struts.tiles.ACTION_DEFINITION";

export type Dispatch = (path: string, request: HttpRequest, response: HttpResponse) => MaybeAsync<void>;

export interface Dispatching {
  readonly forward: Dispatch;
  readonly include: Dispatch;
}

const DIRECTLY: Dispatching = {
  forward: (path, request, response) =>
    request.getServletContext().getRequestDispatcher(path).forward(request, response),
  include: (path, request, response) =>
    request.getServletContext().getRequestDispatcher(path).include(request, response),
};

/** Answers a forward if its path names a definition, and says whether it did. */
export function showDefinition(
  name: string,
  request: HttpRequest,
  response: HttpResponse,
  dispatching = DIRECTLY,
): MaybeAsync<boolean> {
  const named = findDefinition(name, request);
  const chosen = actionDefinition(request);
  if (named === null && chosen === null) return false;
  // An action that runs within a tile adds to that tile's attributes.
  const outer = ComponentContext.getContext(request);
  const tile = outer ?? new ComponentContext();
  for (const definition of [named, chosen]) tile.addMissing(definition?.attributes ?? null);
  ComponentContext.setContext(tile, request);

  const path = chosen?.getPath() ?? named?.getPath() ?? null;
  if (path === null && named !== null) throw new ServletException(`The definition "${name}" has no path.`);
  if (path === null) return false;
  // Or else each action that the layout inserts would show the layout again.
  request.removeAttribute(ACTION_DEFINITION);
  const includes = outer !== null || response.isCommitted() || request.getDispatcherType() === "INCLUDE";

  async function show(layout: string): Promise<boolean> {
    const controller = chosen?.controller ?? named?.controller;
    try {
      if (controller)
        await controller.run(tile, request, response, async (url) => DIRECTLY.include(url, request, response));
      await (includes ? dispatching.include : dispatching.forward)(layout, request, response);
      return true;
    } catch (error) {
      // An error page must not inherit the attributes of the page that failed.
      ComponentContext.setContext(outer, request);
      throw error instanceof ServletException ? error : new ServletException(asError(error).message, error);
    }
  }
  return show(path);
}

export function actionDefinition(request: HttpRequest): ComponentDefinition | null {
  const definition = request.getAttribute(ACTION_DEFINITION);
  return definition instanceof ComponentDefinition ? definition : null;
}
