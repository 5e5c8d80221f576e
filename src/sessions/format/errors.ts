import { IllegalStateException } from "../../values/exceptions.js";

/** One attribute could not be stored or restored. The others of its session are not affected. */
export class SessionAttributeError extends IllegalStateException {
  constructor(
    readonly attribute: string,
    problem: string,
  ) {
    super(`The session attribute "${attribute}" ${problem}`);
  }
}
