import { LazyDynaBean } from "../beans/lazy-dyna-bean.js";
import { ActionForm } from "./action-form.js";
import { ActionError, ActionErrors, ActionMessage, ActionMessages } from "./action-messages.js";
import { DynaActionForm } from "./dyna-action-form.js";
import { ImageButtonBean } from "./image-button-bean.js";
import { LabelValueBean } from "./label-value-bean.js";

export const stockClasses: Record<string, unknown> = {
  "org.apache.struts.action.ActionError": ActionError,
  "org.apache.struts.action.ActionErrors": ActionErrors,
  "org.apache.struts.action.ActionForm": ActionForm,
  "org.apache.struts.action.ActionMessage": ActionMessage,
  "org.apache.struts.action.ActionMessages": ActionMessages,
  "org.apache.struts.action.DynaActionForm": DynaActionForm,
  "org.apache.struts.util.ImageButtonBean": ImageButtonBean,
  "org.apache.struts.util.LabelValueBean": LabelValueBean,
  "org.apache.commons.beanutils.LazyDynaBean": LazyDynaBean,
};
