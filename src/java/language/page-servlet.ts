import type { ServletContext } from "../../http/servlet-context.js";
import { runningApplication } from "../lang/class-path.js";

/** What `getServletContext()` gives in a page's declarations, which have no `application` variable. */
export function runningContext(): ServletContext {
  return runningApplication().context;
}
