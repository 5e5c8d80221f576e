import { EXCEPTION_CONSTRUCTORS } from "./exceptions.js";
import { EXECUTE } from "./struts-actions.js";

const CONTROL = "ComponentContext, HttpServletRequest, HttpServletResponse, ServletContext";

const LOOK_UP = `static ComponentDefinition getDefinition(String, ServletRequest, ServletContext)
  static DefinitionsFactory getDefinitionsFactory(ServletRequest, ServletContext)`;

export const tiles = `
package org.apache.struts.tiles from kingpost

class ComponentContext implements Serializable {
  new(Map?)
  static ComponentContext getContext(ServletRequest)
  static void setContext(ComponentContext, ServletRequest)
  Object getAttribute(String)
  Object getAttribute(String, int, PageContext)
  Object findAttribute(String, PageContext)
  Iterator getAttributeNames() => @iteratorOf($this.getAttributeNames())
  void putAttribute(String, Object)
  void addAll|addMissing(Map)
}

class ComponentDefinition implements Serializable {
  new(ComponentDefinition?)
  new(String, String, Map)
  String getName|getPath|getPage|getTemplate|getRole|getController|getControllerType|toString()
  void setName|setPath|setPage|setTemplate|setRole|setControllerClass|setControllerUrl(String)
  Object getAttribute(String)
  Map getAttributes() => @asMap($this.getAttributes())
  void putAttribute(String, Object)
  void put(String, Object, boolean|String?, String?)
}

interface Controller {
  erased
  hook void execute(${CONTROL})
}

class ControllerSupport implements Controller {
  new()
  hook void perform(${CONTROL})
}

interface DefinitionsFactory {
  erased
  ComponentDefinition getDefinition(String, ServletRequest, ServletContext)
}

class TilesUtil {
  ${LOOK_UP}
}

class DefinitionsUtil {
  ${LOOK_UP}
  static String ACTION_DEFINITION
  static ComponentDefinition getActionDefinition(ServletRequest)
  static void setActionDefinition|removeActionDefinition(ServletRequest, ComponentDefinition)
}

class TilesPlugin implements PlugIn {
  new()
  protected DefinitionsFactory definitionFactory
  boolean isModuleAware()
  void setModuleAware(boolean)
}

class TilesRequestProcessor extends RequestProcessor {
  new()
  protected DefinitionsFactory definitionsFactory
  DefinitionsFactory getDefinitionsFactory()
  protected hook boolean processTilesDefinition(String, HttpServletRequest, HttpServletResponse)
  protected hook boolean processTilesDefinition(String, boolean, HttpServletRequest, HttpServletResponse)
}

class DefinitionsFactoryException extends ServletException as ServletException {
  ${EXCEPTION_CONSTRUCTORS}
}

package org.apache.struts.tiles.actions from kingpost

abstract class TilesAction extends Action {
  new()
  hook ActionForward execute(ComponentContext, ${EXECUTE})
}

class DefinitionDispatcherAction extends Action {
  new()
}

package org.apache.struts.tiles.beans from kingpost

interface MenuItem {
  erased
  String getValue|getLink|getIcon|getTooltip()
  void setValue|setLink|setIcon|setTooltip(String)
}

class SimpleMenuItem implements MenuItem {
  new()
}
`;
