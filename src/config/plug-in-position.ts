import type { ClassLoader } from "../classes/class-loader.js";
import type { Position } from "../diagnostics/source-file.js";
import type { ModuleConfig } from "./module-config.js";

/** Where struts-config.xml sets a property of a running plug-in, or else where it declares the plug-in. */
export function positionOfProperty(
  plugIn: object,
  property: string,
  module: ModuleConfig,
  classes: ClassLoader,
): Position {
  const config = module.findPlugInConfigs().find((each) => classes.loaded(each.getClassName()) === plugIn.constructor);
  return (config ?? module.getControllerConfig()).positionOf(property);
}
