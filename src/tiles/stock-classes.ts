import { ActionServlet } from "../controller/action-servlet.js";
import { DefinitionDispatcherAction, TilesAction } from "./actions.js";
import { ComponentDefinition } from "./component-definition.js";
import { ControllerSupport } from "./controllers.js";
import { SimpleMenuItem } from "./menu-item.js";
import { TilesPlugin } from "./plug-in.js";
import { TilesRequestProcessor } from "./request-processor.js";

export const stockClasses: Record<string, unknown> = {
  "org.apache.struts.tiles.ComponentDefinition": ComponentDefinition,
  "org.apache.struts.tiles.ControllerSupport": ControllerSupport,
  "org.apache.struts.tiles.RedeployableActionServlet": ActionServlet,
  "org.apache.struts.tiles.TilesPlugin": TilesPlugin,
  "org.apache.struts.tiles.TilesRequestProcessor": TilesRequestProcessor,
  "org.apache.struts.tiles.actions.DefinitionDispatcherAction": DefinitionDispatcherAction,
  "org.apache.struts.tiles.actions.TilesAction": TilesAction,
  "org.apache.struts.tiles.beans.SimpleMenuItem": SimpleMenuItem,
};
