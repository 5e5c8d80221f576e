import { InitializeSessionStateAction } from "./actions/initialize-session-state-action.js";
import {
  InvokeBusinessFlowAction,
  InvokeFindBusinessFlowAction,
  InvokeRetrieveDetailBusinessFlowAction,
  InvokeRetrieveSummaryBusinessFlowAction,
  InvokeSaveBusinessFlowAction,
  InvokeValidateBusinessFlowAction,
} from "./actions/invoke-actions.js";
import { UpdateSessionStateAction } from "./actions/update-session-state-action.js";

const actions = {
  InitializeSessionStateAction,
  UpdateSessionStateAction,
  InvokeBusinessFlowAction,
  InvokeFindBusinessFlowAction,
  InvokeRetrieveDetailBusinessFlowAction,
  InvokeRetrieveSummaryBusinessFlowAction,
  InvokeSaveBusinessFlowAction,
  InvokeValidateBusinessFlowAction,
};

export const stockClasses: Record<string, unknown> = Object.fromEntries(
  Object.entries(actions).map(([name, type]) => [`kingpost.flow.${name}`, type]),
);
