import type { ModuleConfig } from "../config/module-config.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { ActionServlet } from "./action-servlet.js";

/** Starts and stops with a module. Its `<set-property>` values are set before `init`. */
export interface PlugIn {
  init(servlet: ActionServlet, moduleConfig: ModuleConfig): MaybeAsync<void>;
  destroy?(): MaybeAsync<void>;
}
