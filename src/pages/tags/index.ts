import { type BuiltInTagHandler, subclassable } from "../custom/subclassable.js";
import { strutsTagNamed } from "./struts-libraries.js";

const classes = new Map<string, new () => BuiltInTagHandler>();

/** One of Struts' tags as a class to extend: `class MoneyTag extends builtInTag("html:text")`. */
export function builtInTag(name: `${"html" | "bean" | "logic" | "nested"}:${string}`): new () => BuiltInTagHandler {
  const type = classes.get(name) ?? subclassable(strutsTagNamed(name));
  classes.set(name, type);
  return type;
}
