export type { DynaBean } from "../beans/dyna-bean.js";
export { LazyDynaBean } from "../beans/lazy-dyna-bean.js";
export { ActionForm } from "./action-form.js";
export { ActionError, ActionErrors, ActionMessage, ActionMessages } from "./action-messages.js";
export { DynaActionForm, type DynaForm } from "./dyna-action-form.js";
export { LabelValueBean } from "./label-value-bean.js";
