import { JspException, JspTagException, SkipPageException } from "./runtime/exceptions.js";
import { PageContext } from "./runtime/page-context.js";

export const stockClasses: Record<string, unknown> = {
  "javax.servlet.jsp.JspException": JspException,
  "javax.servlet.jsp.JspTagException": JspTagException,
  "javax.servlet.jsp.SkipPageException": SkipPageException,
  "javax.servlet.jsp.PageContext": PageContext,
};
