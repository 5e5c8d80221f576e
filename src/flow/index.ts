export { GhostUpdateError } from "../db/errors.js";
export { InitializeSessionStateAction } from "./actions/initialize-session-state-action.js";
export {
  InvokeBusinessFlowAction,
  InvokeFindBusinessFlowAction,
  InvokeRetrieveDetailBusinessFlowAction,
  InvokeRetrieveSummaryBusinessFlowAction,
  InvokeSaveBusinessFlowAction,
  InvokeValidateBusinessFlowAction,
} from "./actions/invoke-actions.js";
export { UpdateSessionStateAction } from "./actions/update-session-state-action.js";
export { Dto } from "./data/dto.js";
export type { FlowEngine } from "./engine/flow-engine.js";
export { flowsOf } from "./engines.js";
export { CallTimeoutError, RefusalError } from "./errors.js";
export { type FlowOptions, loadFlows } from "./load-flows.js";
export { sessionState } from "./session-state.js";
