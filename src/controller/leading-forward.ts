import type { ActionForward } from "../config/action-forward.js";
import type { ActionMapping } from "../config/action-mapping.js";
import type { Dispatch } from "../http/dispatch.js";
import { exchangeOf } from "../http/exchange.js";
import type { HttpRequest } from "../http/request.js";

const departures = new WeakMap<Dispatch, { forward: ActionForward; mapping: ActionMapping | null }>();

export function noteDeparture(request: HttpRequest, forward: ActionForward, mapping: ActionMapping | null): void {
  if (forward.getPath().includes("?")) departures.set(exchangeOf(request).dispatch, { forward, mapping });
}

/**
 * The query of the forward that led straight to the running action, if struts-config.xml spells that forward out.
 * A visitor cannot forge it, as they can a parameter or the page of a SwitchAction.
 */
export function configuredQuery(request: HttpRequest): URLSearchParams | null {
  const { parent } = exchangeOf(request).dispatch;
  const departure = parent && departures.get(parent);
  if (!departure) return null;
  const path = departure.forward.getPath();
  const isConfigured = departure.forward.declaration !== undefined || pathsIn(departure.mapping).includes(path);
  return isConfigured ? new URLSearchParams(path.slice(path.indexOf("?"))) : null;
}

function pathsIn(mapping: ActionMapping | null): (string | null)[] {
  if (!mapping) return [];
  const exceptions = [...mapping.findExceptionConfigs(), ...mapping.getModuleConfig().findExceptionConfigs()];
  return [mapping.getForward(), mapping.getInclude(), mapping.getInput(), ...exceptions.map((one) => one.getPath())];
}
