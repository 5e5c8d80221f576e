import { type int, JspException, Tag, TagSupport } from "kingpost";

/** Writes a span around its body. A negative level is an error; stop ends the page. */
export class BadgeTag extends TagSupport {
  level: int = 1;
  hidden = false;
  stop = false;

  override doStartTag(): int {
    if (this.level < 0) throw new JspException("No badge below zero");
    this.pageContext.getOut().print(`<span class="level${this.level}">`);
    return this.hidden ? Tag.SKIP_BODY : Tag.EVAL_BODY_INCLUDE;
  }

  override doEndTag(): int {
    this.pageContext.getOut().print("</span>");
    return this.stop ? Tag.SKIP_PAGE : Tag.EVAL_PAGE;
  }
}
