import { didYouMean } from "../../diagnostics/nearest-name.js";
import { IllegalArgumentException } from "../../values/exceptions.js";
import { library as bean } from "./bean/index.js";
import { library as html } from "./html/index.js";
import { library as logic } from "./logic/index.js";
import { library as nested } from "./nested/index.js";
import type { Tag } from "./tag.js";

/** By a name such as `html:text`. */
export function strutsTagNamed(name: string): Tag {
  const libraries = Object.entries({ html, bean, logic, nested });
  const tags = new Map(libraries.flatMap(([prefix, { tags }]) => tags.map((tag) => [`${prefix}:${tag.name}`, tag])));
  const tag = tags.get(name);
  if (!tag) throw new IllegalArgumentException(`There is no tag "${name}".${didYouMean(name, tags.keys())}`);
  return tag;
}
