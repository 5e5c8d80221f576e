import { RequestProcessor } from "./request-processor.js";

/** The default processor. It runs the same steps, but with the details in which Struts' chain of commands differs. */
export class ComposableRequestProcessor extends RequestProcessor {
  /** @internal */
  protected override isComposable(): boolean {
    return true;
  }
}
