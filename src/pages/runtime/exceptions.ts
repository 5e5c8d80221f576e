import { Exception } from "../../values/exceptions.js";

/** What a tag throws when it cannot do its work. */
export class JspException extends Exception {
  constructor(message: string | Error | null = null, cause?: unknown) {
    if (message instanceof Error) super(`${message.name}: ${message.message}`, message);
    else super(message, cause);
  }

  getRootCause(): unknown {
    return this.getCause();
  }
}

export class JspTagException extends JspException {}

/** Thrown by a simple tag or a fragment to skip the rest of the page. */
export class SkipPageException extends JspException {}
