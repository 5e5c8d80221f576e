import { environmentOf } from "../../app/environment.js";
import type { ActionForward } from "../../config/action-forward.js";
import type { ActionMapping } from "../../config/action-mapping.js";
import { Action } from "../../controller/action.js";
import { configuredQuery } from "../../controller/leading-forward.js";
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { HttpError } from "../../http/http-error.js";
import type { HttpRequest } from "../../http/request.js";
import { sessionState } from "../session-state.js";
import { convertData, type DataKey, readDataKeys } from "./data-keys.js";

const keysByMapping = new WeakMap<ActionMapping, ReadonlyMap<string, DataKey>>();

/** Stores the parallel parameters `dataKey`, `dataValue` and `dataType`: all of them, or after a mistake none. */
export class UpdateSessionStateAction extends Action<unknown> {
  override async execute(mapping: ActionMapping, _form: unknown, request: HttpRequest): Promise<ActionForward | null> {
    const changes = readChanges(request, await allowedKeys(mapping, request));
    const state = sessionState(request);
    for (const [key, value] of changes) {
      if (value === null) state.delete(key);
      else state.set(key, value);
    }
    return mapping.findForward("success");
  }
}

async function allowedKeys(mapping: ActionMapping, request: HttpRequest): Promise<ReadonlyMap<string, DataKey>> {
  const known = keysByMapping.get(mapping);
  if (known) return known;
  const keys = await readDataKeys(mapping, environmentOf(request.getServletContext()).classes, (diagnostic) => {
    throw new DiagnosticError([diagnostic]);
  });
  keysByMapping.set(mapping, keys);
  return keys;
}

function readChanges(request: HttpRequest, allowed: ReadonlyMap<string, DataKey>): [string, unknown][] {
  const parameters = parametersOf(request);
  const [keys, values, types] = [parameters("dataKey"), parameters("dataValue"), parameters("dataType")];
  if (values.length > keys.length || (types.length > 0 && types.length !== values.length)) {
    throw new HttpError(400, "Each dataValue needs a dataKey, and either all of them or none have a dataType.");
  }
  return keys.map((key, index) => {
    const dataKey = allowed.get(key);
    if (!dataKey) throw new HttpError(400, `The dataKey "${key}" cannot be set here.`);
    if ((types[index] ?? dataKey.typeName) !== dataKey.typeName) {
      throw new HttpError(400, `The dataType of "${key}" must be ${dataKey.typeName}.`);
    }
    const text = values[index];
    return [key, text === undefined ? null : convertData(key, dataKey, text)];
  });
}

/** A forward that brings keys of its own is not mixed with those that an earlier action of the chain has stored. */
function parametersOf(request: HttpRequest): (name: string) => string[] {
  const configured = configuredQuery(request);
  if (configured?.has("dataKey")) return (name) => configured.getAll(name);
  return (name) => request.getParameterValues(name) ?? [];
}
