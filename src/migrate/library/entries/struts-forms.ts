const MESSAGE_CONSTRUCTORS = `new(String, Object[]?)
  new(String, Object, Object?, Object?, Object?)`;

export const strutsForms = `
package org.apache.struts.action from kingpost

abstract class ActionForm implements Serializable {
  new()
  protected ActionServlet servlet => $this.getServlet()
  hook void reset(ActionMapping, HttpServletRequest)
  hook ActionErrors validate(ActionMapping, HttpServletRequest)
  ActionServlet getServlet()
  void setServlet(ActionServlet)
  MultipartRequestHandler getMultipartRequestHandler() => @MultipartRequestHandler.current()
}

class DynaActionForm extends ActionForm implements DynaBean {
  new()
  void initialize(ActionMapping|FormBeanConfig)
  String getString(String)
  String[] getStrings(String)
  Map getMap() => @asMap($this.getMap())
  String toString()
  protected Map dynaValues => @asMap($this.getMap())
}

class DynaActionFormClass as FormBeanConfig {
  static DynaActionFormClass createDynaActionFormClass(FormBeanConfig) => $1
  String getName()
  async DynaBean newInstance() => (@Struts.createForm($this) as Promise<@@DynaActionForm>)
}

class ActionMessage implements Serializable {
  ${MESSAGE_CONSTRUCTORS}
  new(String, boolean)
  protected String key
  protected Object[] values
  String getKey|toString()
  Object[] getValues()
  boolean isResource()
}

class ActionError extends ActionMessage {
  ${MESSAGE_CONSTRUCTORS}
}

class ActionMessages implements Serializable {
  new(ActionMessages?)
  static String GLOBAL_MESSAGE
  void add(String, ActionMessage)
  void add(ActionMessages)
  Iterator get() => @iteratorOf($this.get())
  Iterator get(String) => @iteratorOf($this.get($1))
  Iterator properties() => @iteratorOf($this.properties())
  int size(String?)
  boolean isEmpty|isAccessed()
  boolean empty() => $this.isEmpty()
  void clear()
  String toString()
}

class ActionErrors extends ActionMessages {
  new(ActionErrors?)
  static String GLOBAL_ERROR
}

package org.apache.struts.upload from kingpost

interface FormFile {
  String getFileName|getContentType|toString()
  int getFileSize()
  async byte[] getFileData() => $this.getFileData().then(@bytesOf)
  async InputStream getInputStream() => @InputStream.from($this.getInputStream())
  void destroy()
}

interface MultipartRequestHandler from kingpost/java {
  Hashtable getTextElements|getFileElements|getAllElements()
  static String ATTRIBUTE_MAX_LENGTH_EXCEEDED => @@Globals.MAX_LENGTH_EXCEEDED_KEY
}

package org.apache.struts.util from kingpost

class LabelValueBean implements Comparable<Object>, Serializable {
  new()
  new(String, String)
  static Comparator CASE_INSENSITIVE_ORDER
  String getLabel|getValue|toString()
  void setLabel|setValue(String)
}

class ImageButtonBean implements Serializable {
  new()
  new(String, String)
  String getX|getY()
  void setX|setY(String)
  boolean isSelected()
}

abstract class MessageResources implements Serializable {
  static MessageResources getMessageResources(String)
  String getMessage(String, Object[]?)
  String getMessage(String, Object, Object?, Object?, Object?)
  String getMessage(Locale, String, Object[]?)
  String getMessage(Locale, String, Object, Object?, Object?, Object?)
  boolean isPresent(String)
  boolean isPresent(Locale, String)
  String getConfig()
  boolean getReturnNull|isEscape()
  void setReturnNull|setEscape(boolean)
}

class PropertyMessageResources extends MessageResources as MessageResources {
  void setMode(String)
}

class ModuleException extends Exception {
  ${MESSAGE_CONSTRUCTORS}
  ActionMessage getActionMessage()
  ActionError getError() => $this.getActionMessage()
  String getProperty()
  void setProperty(String)
}

package org.apache.commons.beanutils from kingpost

interface DynaBean {
  erased
  instanceof: @isDynaBean($1)
  Object get(String, int|String?)
  void set(String, Object)
  void set(String, int|String, Object)
  boolean contains(String, String)
  void remove(String, String)
  DynaClass getDynaClass()
}

interface DynaClass as DynaBean {
  erased
  type: ReturnType<@@DynaBean["getDynaClass"]>
  String getName()
  DynaProperty getDynaProperty(String)
  DynaProperty[] getDynaProperties()
}

class DynaProperty as DynaBean {
  erased
  type: ReturnType<ReturnType<@@DynaBean["getDynaClass"]>["getDynaProperty"]>
  String getName()
  boolean isIndexed|isMapped()
}

class LazyDynaBean implements DynaBean {
  new()
  Map getMap() => @asMap($this.getMap())
}
`;
