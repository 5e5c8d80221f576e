import { membersOf } from "../beans/members.js";
import type { ActionMapping } from "../config/action-mapping.js";
import { Action, type ActionResult } from "../controller/action.js";
import type { ActionForm } from "../forms/action-form.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import { ServletException } from "../values/exceptions.js";
import { ComponentContext } from "./component-context.js";
import { DefinitionsUtil } from "./tiles-util.js";

/** An action that runs within a tile. Override `execute(tile, mapping, form, request, response)`. */
export class TilesAction<Form = ActionForm> extends Action<Form> {
  constructor() {
    super();
    if (overridesPlainExecute(this)) return;
    // Java has two methods of this name. The controller calls the one without a tile.
    const withTile = this.execute.bind(this);
    this.execute = (...parameters) => withTile(...(hasTile(parameters) ? parameters : addTile(this, parameters)));
  }

  override execute(...parameters: unknown[]): ActionResult {
    return hasTile(parameters) ? null : this.execute(...addTile(this, parameters));
  }
}

function overridesPlainExecute(action: object): boolean {
  const signatures = membersOf(Object.getPrototypeOf(action)).get("execute") ?? [];
  return signatures.some(({ parameters }) => parameters?.[0]?.name === "ActionMapping");
}

function hasTile(parameters: readonly unknown[]): boolean {
  return parameters[0] instanceof ComponentContext;
}

function addTile(action: object, parameters: readonly unknown[]): unknown[] {
  const tile = ComponentContext.getContext(parameters[2] as HttpRequest);
  if (tile === null)
    throw new ServletException(`${action.constructor.name} is a TilesAction, and runs only within a tile.`);
  return [tile, ...parameters];
}

/** Shows the definition that a request parameter names: `def`, or the one in the mapping's `parameter`. */
export class DefinitionDispatcherAction extends Action {
  override execute(
    mapping: ActionMapping,
    _form: ActionForm,
    request: HttpRequest,
    _response: HttpResponse,
  ): ActionResult {
    const name = request.getParameter(mapping.getParameter() ?? "def");
    const factory = DefinitionsUtil.getDefinitionsFactory(request);
    if (name === null || factory === null) return mapping.findForward("error");
    DefinitionsUtil.setActionDefinition(request, factory.getDefinition(name, request));
    return mapping.findForward("success");
  }
}
