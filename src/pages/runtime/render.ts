import type { MaybeAsync } from "../../values/maybe-async.js";
import type { Parent } from "../tags/behaviour.js";
import type { PageContext } from "./page-context.js";

/** What a page or a tag file compiles to. */
export type Render = (page: PageContext, parent: Parent) => MaybeAsync<void>;
