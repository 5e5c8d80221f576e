import type { TagLibrary } from "../tag.js";
import { choose, ifTag, otherwise, when } from "./conditions.js";
import { catchTag, out, remove, set } from "./general.js";
import { importTag } from "./import.js";
import { forEach, forTokens } from "./loops.js";
import { param, redirect, url } from "./urls.js";

export const library: TagLibrary = {
  name: "c",
  description: "JSTL's core tags: variables, conditions, loops and URLs.",
  tags: [
    out,
    set,
    remove,
    catchTag,
    ifTag,
    choose,
    when,
    otherwise,
    forEach,
    forTokens,
    url,
    redirect,
    importTag,
    param,
  ],
};
