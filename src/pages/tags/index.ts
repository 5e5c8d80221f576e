import { didYouMean } from "../../diagnostics/nearest-name.js";
import { IllegalArgumentException } from "../../values/exceptions.js";
import { type BuiltInTagHandler, subclassable } from "../custom/subclassable.js";
import { library as bean } from "./bean/index.js";
import { library as html } from "./html/index.js";
import { library as logic } from "./logic/index.js";
import { library as nested } from "./nested/index.js";

const classes = new Map<string, new () => BuiltInTagHandler>();

/** One of Struts' tags as a class to extend: `class MoneyTag extends builtInTag("html:text")`. */
export function builtInTag(name: `${"html" | "bean" | "logic" | "nested"}:${string}`): new () => BuiltInTagHandler {
  const libraries = Object.entries({ html, bean, logic, nested });
  const tags = new Map(libraries.flatMap(([prefix, { tags }]) => tags.map((tag) => [`${prefix}:${tag.name}`, tag])));
  const tag = tags.get(name);
  if (!tag) throw new IllegalArgumentException(`There is no tag "${name}".${didYouMean(name, tags.keys())}`);
  const type = classes.get(name) ?? subclassable(tag);
  classes.set(name, type);
  return type;
}
