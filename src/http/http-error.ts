import { ServletException } from "../values/exceptions.js";

/** Answers with a status instead of a 500. Below 500 the visitor sees the message, so it must hold no internals. */
export class HttpError extends ServletException {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function limitExceeded(status: 400 | 413, limit: string, value: number): HttpError {
  return new HttpError(status, `The request exceeds the limit "${limit}", which is ${value}.`);
}
