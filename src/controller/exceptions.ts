import type { ActionForward } from "../config/action-forward.js";
import { ActionMessage } from "../forms/action-messages.js";
import { HttpError } from "../http/http-error.js";
import {
  Exception,
  IOException,
  lineageOf,
  namePackage,
  ServletException,
  withJavaNullAccess,
} from "../values/exceptions.js";

export class InvalidPathException extends HttpError {
  constructor(path: string) {
    super(404, `There is no action "${path}".`);
  }
}

export class UnauthorizedActionException extends HttpError {
  constructor(path: string) {
    super(403, `You do not have a role that "${path}" needs.`);
  }
}

export class InvalidCancelException extends HttpError {
  constructor() {
    super(400, 'This form cannot be cancelled, because its mapping is not "cancellable".');
  }
}

/** Brings the message that a declared `<exception>` is to show. */
export class ModuleException extends Exception {
  readonly #message: ActionMessage;
  #property: string | null = null;

  constructor(key: string, ...values: unknown[]) {
    super(key);
    this.#message = new ActionMessage(key, ...values);
  }

  getActionMessage(): ActionMessage {
    return this.#message;
  }

  /** The field that the message is filed under; by default its key. */
  getProperty(): string {
    return this.#property ?? this.#message.getKey();
  }

  setProperty(property: string | null): void {
    this.#property = property;
  }
}

namePackage("org.apache.struts.action", { InvalidCancelException });
namePackage("org.apache.struts.chain.commands", { InvalidPathException, UnauthorizedActionException });
namePackage("org.apache.struts.util", { ModuleException });

/** Ends an action by following a forward, from code that is too deep to return one. No `<exception>` sees it. */
export class Detour extends Error {
  constructor(readonly forward: ActionForward) {
    super(`The request is to go on at "${forward.getPath()}".`);
  }
}

/**
 * What filters and error pages see of an error that no `<exception>` took. Struts' chain wraps every exception;
 * its older processor wraps those that a servlet may not throw.
 */
export function leavingController(error: Error, isComposable: boolean): Error {
  if (error instanceof HttpError || !lineageOf(error).includes(Exception)) return error;
  const mayPass = !isComposable && (error instanceof ServletException || error instanceof IOException);
  return mayPass ? error : new ServletException(withJavaNullAccess(error));
}
