export { JspFragment } from "./custom/jsp-fragment.js";
export { TagData, TagExtraInfo, VariableInfo } from "./custom/tag-extra-info.js";
export {
  BodyTag,
  BodyTagSupport,
  type DynamicAttributes,
  IterationTag,
  type JspTag,
  SimpleTagSupport,
  Tag,
  TagSupport,
  type TryCatchFinally,
} from "./custom/tag-support.js";
export { JspException, JspTagException, SkipPageException } from "./runtime/exceptions.js";
export { BodyContent, JspWriter } from "./runtime/jsp-writer.js";
export { PageContext } from "./runtime/page-context.js";
