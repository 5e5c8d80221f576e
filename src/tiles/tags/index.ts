import type { TagLibrary } from "../../pages/tags/tag.js";
import { getAsString, importAttribute, useAttribute } from "./attributes.js";
import { definition, initComponentDefinitions } from "./definitions.js";
import { get, insert } from "./insert.js";
import { add, put, putList } from "./putting.js";

export const library: TagLibrary = {
  name: "tiles",
  description: "Builds pages from layouts and their parts.",
  tags: [
    insert,
    get,
    put,
    putList,
    add,
    definition,
    getAsString,
    useAttribute,
    importAttribute,
    initComponentDefinitions,
  ],
};
