import type { TagLibrary } from "../../pages/tags/tag.js";
import { bind, hasBindErrors, nestedPath } from "./binding.js";
import { htmlEscape, message } from "./message.js";

export const library: TagLibrary = {
  name: "spring",
  description: "The fields and messages of [Spring's form controller](spring.md).",
  tags: [bind, nestedPath, hasBindErrors, message, htmlEscape],
};
