import { BodyTag, BodyTagSupport, type int } from "kingpost";

/** Evaluates its body several times and writes the collected text in upper case. */
export class RepeatTag extends BodyTagSupport {
  times: int = 0;
  round: int = 0;

  override doStartTag(): int {
    this.round = 1;
    return this.times > 0 ? BodyTag.EVAL_BODY_BUFFERED : BodyTag.SKIP_BODY;
  }

  override doInitBody(): void {
    this.pageContext.setAttribute("round", this.round);
  }

  override doAfterBody(): int {
    if (this.round < this.times) {
      this.pageContext.setAttribute("round", ++this.round);
      return BodyTag.EVAL_BODY_AGAIN;
    }
    this.getPreviousOut().print(this.bodyContent?.getString().toUpperCase());
    return BodyTag.SKIP_BODY;
  }
}
