import { SimpleTagSupport } from "kingpost";
import { RepeatTag } from "./RepeatTag.js";

/** Writes the round of the nearest repeat tag, then its own body with the outer spaces removed. */
export class RoundTag extends SimpleTagSupport {
  mark = "#";

  override async doTag(): Promise<void> {
    const repeat = SimpleTagSupport.findAncestorWithClass(this, RepeatTag);
    let body = "";
    await this.getJspBody()?.invoke({ write: (text) => (body += text) });
    this.getJspContext()
      .getOut()
      .print(`${this.mark}${repeat?.round ?? 0}(${body.trim()})`);
  }
}
