import { Globals } from "../../../controller/globals.js";

export const strutsConfig = `
package org.apache.struts from kingpost

class Globals {
  ${Object.entries(Globals)
    .map(([name, key]) => `static String ${name} = "${key}" => @@Globals.${name}`)
    .join("\n")}
}

package org.apache.struts.config from kingpost

abstract class BaseConfig as ActionForward {
  erased
  type: Pick<@@ActionForward, "getProperty" | "setProperty" | "freeze">
  String getProperty(String)
  void setProperty(String, String)
  void freeze()
}

class ForwardConfig extends BaseConfig as ActionForward {
  new()
  new(String, String, boolean, String?)
  String getName|getPath|getModule|toString()
  void setName|setPath|setModule(String)
  boolean getRedirect|getContextRelative()
  void setRedirect|setContextRelative(boolean)
}

class ActionConfig extends BaseConfig as ActionMapping {
  ForwardConfig findForwardConfig(String)
  ForwardConfig[] findForwardConfigs()
  ExceptionConfig[] findExceptionConfigs()
  ModuleConfig getModuleConfig()
  String getPath|getActionId|getType|getForward|getInclude|getInput|getParameter|getName|getAttribute|getScope()
  String getPrefix|getSuffix|getRoles|toString()
  String[] getRoleNames()
  boolean getValidate|getCancellable|getUnknown()
  void setPath|setType|setForward|setInclude|setInput|setParameter|setName|setAttribute|setScope(String)
  void setPrefix|setSuffix|setRoles(String)
  void setValidate|setCancellable|setUnknown(boolean)
  void setModuleConfig(ModuleConfig)
  void addForwardConfig(ForwardConfig)
  ExceptionConfig findExceptionConfig(String) => @Struts.exceptionNamed($this, $1)
  ExceptionConfig findException(Class<Object>) => $this.findException(Object.create($1.prototype))
}

interface ModuleConfig {
  erased
  String getPrefix()
  ControllerConfig getControllerConfig()
  ActionConfig findActionConfig|findActionConfigId(String)
  ActionConfig[] findActionConfigs()
  ForwardConfig findForwardConfig(String)
  ForwardConfig[] findForwardConfigs()
  FormBeanConfig findFormBeanConfig(String)
  FormBeanConfig[] findFormBeanConfigs()
  ExceptionConfig[] findExceptionConfigs()
  MessageResourcesConfig findMessageResourcesConfig(String)
  MessageResourcesConfig[] findMessageResourcesConfigs()
  PlugInConfig[] findPlugInConfigs()
  ExceptionConfig findExceptionConfig(String) => @Struts.exceptionNamed($this, $1)
  void addActionConfig(ActionConfig)
  void addForwardConfig(ForwardConfig)
  boolean getConfigured()
  void freeze()
}

class ControllerConfig extends BaseConfig {
  erased
  String getProcessorClass|getContentType|getForwardPattern|getPagePattern|getMaxFileSize|getMemFileSize|getTempDir()
  boolean getLocale|getNocache|getInputForward()
}

class ExceptionConfig extends BaseConfig {
  new()
  String getType|getKey|getBundle|getPath|getScope|getHandler()
}

class FormBeanConfig extends BaseConfig {
  new()
  String getName|getType()
  boolean isRestricted()
  boolean getDynamic() => $this.findFormPropertyConfigs().length > 0
  async ActionForm createActionForm(ActionServlet) => @Struts.createForm($this)
  FormPropertyConfig findFormPropertyConfig(String)
  FormPropertyConfig[] findFormPropertyConfigs()
}

class FormPropertyConfig extends BaseConfig {
  new()
  String getName|getType|getInitial|getReset()
  int getSize()
}

class MessageResourcesConfig extends BaseConfig {
  erased
  String getKey|getParameter|getFactory()
  boolean getNull|isEscape()
}

class PlugInConfig {
  erased
  String getClassName()
  Map<String, String> getProperties() => @asMap($this.getProperties())
}

package org.apache.struts.action from kingpost

class ActionMapping extends ActionConfig {
  new()
  ActionForward findForward(String)
  String[] findForwards()
  ActionForward getInputForward()
}

class ActionForward extends ForwardConfig {
  new(ActionForward?)
  new(String, boolean?)
  new(String, String, boolean, String?)
}

class ActionRedirect extends ActionForward {
  new(String|ForwardConfig?)
  new(String, String, String)
  ActionRedirect addParameter(String, Object)
  ActionRedirect setAnchor(String)
  String getOriginalPath|getParameterString|getAnchorString()
}

class RedirectingActionForward extends ActionForward as ActionForward {
  new(String) => new @@ActionForward($1, true)
}

class ForwardingActionForward extends ActionForward as ActionForward {
  new(String?)
}
`;
