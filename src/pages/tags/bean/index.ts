import type { TagLibrary } from "../tag.js";
import { include, resource } from "./content.js";
import { define } from "./define.js";
import { message } from "./message.js";
import { configObject, pageObject } from "./objects.js";
import { requestValues } from "./request-values.js";
import { size } from "./size.js";
import { write } from "./write.js";

export const library: TagLibrary = {
  name: "bean",
  description: "Writing values and messages, and defining beans.",
  tags: [write, message, define, size, ...requestValues, pageObject, configObject, resource, include],
};
