import { Exception, namePackage } from "../../values/exceptions.js";

/** What a tag throws when it cannot do its work. */
export class JspException extends Exception {
  getRootCause(): unknown {
    return this.getCause();
  }
}

export class JspTagException extends JspException {}

/** Thrown by a simple tag or a fragment to skip the rest of the page. */
export class SkipPageException extends JspException {}

namePackage("javax.servlet.jsp", { JspException, JspTagException, SkipPageException });
