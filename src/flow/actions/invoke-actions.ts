import { environmentOf } from "../../app/environment.js";
import type { ActionForward } from "../../config/action-forward.js";
import type { ActionMapping } from "../../config/action-mapping.js";
import { Action, type ActionResult } from "../../controller/action.js";
import { configuredQuery } from "../../controller/leading-forward.js";
import { GhostUpdateError } from "../../db/errors.js";
import { HttpError } from "../../http/http-error.js";
import type { HttpRequest } from "../../http/request.js";
import { asError } from "../../values/exceptions.js";
import { flowsOf } from "../engines.js";
import { RefusalError } from "../errors.js";
import { sessionState } from "../session-state.js";
import { flowMessages } from "./flow-messages.js";
import { STATE_ATTRIBUTE } from "./initialize-session-state-action.js";

export const FLOW_NAME = "flowName";

/** Runs a flow on the session state and takes the forward `success`, or saves a message and goes to `input`. */
export class InvokeBusinessFlowAction extends Action<unknown> {
  /** The key of the message that a failure shows, unless the mapping has a property of this name. */
  protected readonly messageKey: string = "errors.flow";

  override async execute(mapping: ActionMapping, _form: unknown, request: HttpRequest): Promise<ActionForward | null> {
    const name = flowNameFor(mapping, request);
    const flows = flowsOf(request.getServletContext());
    const state = sessionState(request);
    try {
      request.getSession().setAttribute(STATE_ATTRIBUTE, await flows.run(name, state));
    } catch (thrown) {
      const error = asError(thrown);
      logFailure(name, error, request);
      return this.failed(error, mapping, request);
    }
    return mapping.findForward("success");
  }

  /** Says where a failure leads. The session state is as it was before the flow. */
  protected failed(error: Error, mapping: ActionMapping, request: HttpRequest): ActionResult {
    const input = mapping.getInputForward();
    if (!input) throw error;
    const key = mapping.getProperty("messageKey") ?? this.messageKey;
    this.addErrors(request, error instanceof RefusalError ? error.errors : flowMessages(key));
    return input;
  }
}

export class InvokeFindBusinessFlowAction extends InvokeBusinessFlowAction {
  protected override readonly messageKey: string = "errors.flow.find";
}

export class InvokeRetrieveDetailBusinessFlowAction extends InvokeBusinessFlowAction {
  protected override readonly messageKey: string = "errors.flow.retrieveDetail";
}

export class InvokeRetrieveSummaryBusinessFlowAction extends InvokeBusinessFlowAction {
  protected override readonly messageKey: string = "errors.flow.retrieveSummary";
}

export class InvokeValidateBusinessFlowAction extends InvokeBusinessFlowAction {
  protected override readonly messageKey: string = "errors.flow.validate";
}

export class InvokeSaveBusinessFlowAction extends InvokeBusinessFlowAction {
  protected override readonly messageKey: string = "errors.flow.save";

  protected override failed(error: Error, mapping: ActionMapping, request: HttpRequest): ActionResult {
    const forward = error instanceof GhostUpdateError ? ghostUpdateForward(mapping) : null;
    if (!forward) return super.failed(error, mapping, request);
    this.addErrors(request, flowMessages("errors.flow.ghostUpdate"));
    return forward;
  }
}

/** Request parameters are never consulted: they hold what the visitor sent, and what earlier forwards have left. */
function flowNameFor(mapping: ActionMapping, request: HttpRequest): string {
  const name = configuredQuery(request)?.get(FLOW_NAME) ?? mapping.getProperty(FLOW_NAME);
  if (name !== null) return name;
  throw new HttpError(404, `"${mapping.getPath()}" runs only after a configured forward that has a flowName.`);
}

function ghostUpdateForward(mapping: ActionMapping): ActionForward | null {
  const owners = [mapping, mapping.getModuleConfig()];
  const forwards = owners.flatMap((owner) =>
    ["ghostUpdate", "ghost_update"].map((name) => owner.findForwardConfig(name)),
  );
  return forwards.find((forward) => forward !== null) ?? mapping.getInputForward();
}

function logFailure(flow: string, err: Error, request: HttpRequest): void {
  const isExpected = err instanceof RefusalError || err instanceof GhostUpdateError;
  const logger = environmentOf(request.getServletContext()).logs.get("kingpost.flow");
  if (isExpected) logger.info({ flow }, `The flow ${flow} was turned down. ${err.message}`);
  else logger.error({ flow, err }, `A step of the flow ${flow} failed.`);
}
