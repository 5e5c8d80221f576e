import { RuntimeException } from "../values/exceptions.js";

/** An expression that cannot be read, or that names a function which does not exist. */
export class ElSyntaxError extends Error {
  override readonly name = "ElSyntaxError";

  constructor(
    message: string,
    /** In the text that was parsed. */
    readonly offset: number,
  ) {
    super(message);
  }
}

/** An expression that cannot be evaluated with the values it met. */
export class ELException extends RuntimeException {}
