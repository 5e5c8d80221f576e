import type { HttpRequest } from "../http/request.js";
import type { ServletContext } from "../http/servlet-context.js";
import type { ComponentDefinition } from "./component-definition.js";
import { type DefinitionsFactory, factoryOf, findDefinition } from "./definitions-factory.js";
import { ACTION_DEFINITION, actionDefinition } from "./show-definition.js";

/** Finds the definitions of the request's module and locale. */
export const TilesUtil = {
  getDefinition(name: string, request: HttpRequest, _context?: ServletContext): ComponentDefinition | null {
    return findDefinition(name, request);
  },

  getDefinitionsFactory(request: HttpRequest, _context?: ServletContext): DefinitionsFactory | null {
    return factoryOf(request);
  },
};

/** Lets an action choose a definition, or add to the one that its forward names. */
export const DefinitionsUtil = {
  ...TilesUtil,
  ACTION_DEFINITION,
  getActionDefinition: actionDefinition,

  setActionDefinition(request: HttpRequest, definition: ComponentDefinition | null): void {
    request.setAttribute(ACTION_DEFINITION, definition);
  },

  removeActionDefinition(request: HttpRequest, _definition?: ComponentDefinition | null): void {
    request.removeAttribute(ACTION_DEFINITION);
  },
};
