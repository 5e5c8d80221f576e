export { DefinitionDispatcherAction, TilesAction } from "./actions.js";
export { ComponentContext } from "./component-context.js";
export { ComponentDefinition } from "./component-definition.js";
export { type Controller, ControllerSupport } from "./controllers.js";
export type { DefinitionsFactory } from "./definitions-factory.js";
export { type MenuItem, SimpleMenuItem } from "./menu-item.js";
export { TilesPlugin } from "./plug-in.js";
export { TilesRequestProcessor } from "./request-processor.js";
export { DefinitionsUtil, TilesUtil } from "./tiles-util.js";
