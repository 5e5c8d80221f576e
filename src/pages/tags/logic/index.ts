import type { TagLibrary } from "../tag.js";
import { comparisons } from "./comparisons.js";
import { emptiness, matching, messagePresence, presence } from "./conditions.js";
import { iterate } from "./iterate.js";
import { forward, redirect } from "./navigation.js";

export const library: TagLibrary = {
  name: "logic",
  description: "Conditions, loops, forwards and redirects.",
  tags: [...comparisons, ...emptiness, ...presence, ...matching, ...messagePresence, iterate, forward, redirect],
};
