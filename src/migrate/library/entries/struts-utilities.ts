export const strutsUtilities = `
package org.apache.struts.util from kingpost/java

class RequestUtils as Struts {
  static Locale getUserLocale(HttpServletRequest, String)
  static ModuleConfig getModuleConfig(HttpServletRequest, ServletContext) => @Struts.getModuleConfig($1)
  static async void populate(Object, HttpServletRequest)
  static Class<Object> applicationClass(String) => @ClassPath.forName($1)
  static hook Object applicationInstance(String) => @ClassPath.newInstance(@ClassPath.forName($1))
  static async ActionForm createActionForm(FormBeanConfig, ActionServlet) => @Struts.createForm($1)
  static async ActionForm createActionForm(HttpServletRequest, ActionMapping, ModuleConfig, ActionServlet) => @Struts.findOrCreateForm($1, $2, $3)
  static String forwardURL(HttpServletRequest, ForwardConfig) => @RequestUrls.forwardURL($1, $2)
  static String forwardURL(HttpServletRequest, ForwardConfig, ModuleConfig) => @RequestUrls.forwardURL($1, $2, $3)
  static String actionURL(HttpServletRequest, ActionConfig, String) => @RequestUrls.actionURL($1, $2, $3)
  static URL absoluteURL(HttpServletRequest, String) => @RequestUrls.absoluteURL($1, $2)
  static URL serverURL|requestURL(HttpServletRequest) => @RequestUrls.$name($1)
  static String printableURL(URL) => $1.toString()
  static StringBuffer requestToServerStringBuffer|requestToServerUriStringBuffer(HttpServletRequest) => @RequestUrls.$name($1)
  ${tagMethods("static")}
}

class ResponseUtils as Struts {
  static String filter(String)
  static String encodeURL(String) => @URLEncoder.encode($1)
  static String encodeURL(String, String) => @URLEncoder.encode($1, $2)
  static void write|writePrevious(PageContext, String) => @TagUtils.$name($1, $2)
}

class ModuleUtils {
  static ModuleUtils getInstance() => @ModuleUtils
  ModuleConfig getModuleConfig(HttpServletRequest)
  ModuleConfig getModuleConfig(HttpServletRequest|String, ServletContext)
  String getModuleName(HttpServletRequest|String, ServletContext)
  String[] getModulePrefixes(ServletContext)
  void selectModule(HttpServletRequest, ServletContext) => $this.selectModule($1)
  void selectModule(String, HttpServletRequest, ServletContext) => $this.selectModule($2, $1)
}

class MessageResourcesFactory as MessageResources from kingpost {
  type: typeof @@MessageResources
  static MessageResourcesFactory createFactory() => @@MessageResources
  MessageResources createResources(String) => $this.getMessageResources($1)
}

class TokenProcessor {
  static TokenProcessor getInstance() => @TokenProcessor
  String generateToken(HttpServletRequest)
  boolean isTokenValid(HttpServletRequest, boolean?)
  void saveToken|resetToken(HttpServletRequest)
}

package org.apache.struts.taglib from kingpost/java

class TagUtils {
  static TagUtils getInstance() => @TagUtils
  ${tagMethods("")}
  Locale getUserLocale(PageContext, String)
  ModuleConfig getModuleConfig(PageContext)
  ActionMessages getActionMessages(PageContext, String)
  String pageURL(HttpServletRequest, String, ModuleConfig)
  String computeURL(PageContext, String, String, String, String, String, Map, String, boolean)
  MessageResources retrieveMessageResources(PageContext, String, boolean)
  String filter(String)
  String encodeURL(String) => @URLEncoder.encode($1)
  String encodeURL(String, String) => @URLEncoder.encode($1, $2)
  void write|writePrevious(PageContext, String)
}

package org.apache.struts.taglib.html from kingpost

class Constants as Globals {
  static String BEAN_KEY = "org.apache.struts.taglib.html.BEAN"
  static String CANCEL_PROPERTY, CANCEL_PROPERTY_X, TOKEN_KEY
}
`;

/** Struts 1.1 has these as static methods of `RequestUtils`, and 1.2 moved them to `TagUtils`. */
function tagMethods(modifier: string): string {
  const holder = modifier === "static" ? "@TagUtils" : "$this";
  return `
  ${modifier} Object lookup(PageContext, String, String) => ${holder}.findBean($1, $2, $3)
  ${modifier} async Object lookup(PageContext, String, String, String) => ${holder}.lookup($1, $2, $3, $4)
  ${modifier} String message(PageContext, String, String, String) => ${holder}.message($1, $2, $3, $4)
  ${modifier} String message(PageContext, String, String, String, Object[]) => ${holder}.message($1, $2, $3, $4, $5)
  ${modifier} boolean present(PageContext, String, String, String) => ${holder}.present($1, $2, $3, $4)
  ${modifier} async Map computeParameters(PageContext, String, String, String, String, String, String, String, boolean) => ${holder}.computeParameters($1, $2, $3, $4, $5, $6, $7, $8, $9)
  ${modifier} boolean isXhtml(PageContext) => ${holder}.isXhtml($1)
  ${modifier} int getScope(String) => ${holder}.getScope($1)
  ${modifier} String getActionMappingName(String) => ${holder}.getActionMappingName($1)
  ${modifier} String getActionMappingURL(String, PageContext) => ${holder}.getActionMappingURL($1, $2)
  ${modifier} void saveException(PageContext, Throwable) => ${holder}.saveException($1, $2)`;
}
