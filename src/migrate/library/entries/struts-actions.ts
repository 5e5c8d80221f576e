export const EXECUTE = "ActionMapping, ActionForm, HttpServletRequest, HttpServletResponse";
const EXCHANGE = "HttpServletRequest, HttpServletResponse";

/** The field `log`, which several of Struts' classes leave to their subclasses. */
function inheritedLog(className: string): string {
  return `protected static Log log => @Logger.getLogger("org.apache.struts.${className}")`;
}

export const strutsActions = `
package org.apache.struts.action from kingpost

class Action {
  new()
  static String ERROR_KEY, EXCEPTION_KEY, LOCALE_KEY, MAPPING_KEY, MESSAGE_KEY, MESSAGES_KEY => @@Globals.$name
  static String DATA_SOURCE_KEY, TRANSACTION_TOKEN_KEY => @@Globals.$name
  protected ActionServlet servlet => $this.getServlet()
  hook ActionForward execute(${EXECUTE})
  ActionServlet getServlet()
  hook void setServlet(ActionServlet)
  protected Locale getLocale(HttpServletRequest)
  protected void setLocale(HttpServletRequest, Locale)
  protected MessageResources getResources(HttpServletRequest, String?)
  protected MessageResources getResources() => @Struts.defaultResources($this.getServlet().getServletContext())
  protected DataSource getDataSource(HttpServletRequest) => @Struts.dataSource($1)
  protected DataSource getDataSource(HttpServletRequest, String) => @Struts.dataSource($1, $2)
  protected void saveMessages|saveErrors(HttpServletRequest|HttpSession, ActionMessages)
  protected void addMessages|addErrors(HttpServletRequest, ActionMessages)
  protected ActionMessages getMessages|getErrors(HttpServletRequest)
  protected boolean isCancelled(HttpServletRequest)
  protected String generateToken(HttpServletRequest)
  protected void saveToken|resetToken(HttpServletRequest)
  protected boolean isTokenValid(HttpServletRequest, boolean?)
}

class ActionServlet extends HttpServlet {
  new()
  ${inheritedLog("action.ActionServlet")}
  protected hook void process(${EXCHANGE})
  protected hook void initOther()
  protected hook ModuleConfig initModuleConfig(String, String)
  protected hook void initModuleMessageResources|initModulePlugIns(ModuleConfig)
  protected ModuleConfig getModuleConfig(HttpServletRequest) => @Struts.getModuleConfig($1)
}

interface PlugIn {
  erased
  hook void init(ActionServlet, ModuleConfig)
  hook void destroy()
}

class RequestProcessor {
  new()
  ${inheritedLog("action.RequestProcessor")}
  protected ActionServlet servlet
  protected ModuleConfig moduleConfig
  hook void init(ActionServlet, ModuleConfig)
  hook void destroy()
  hook void process(${EXCHANGE})
  protected HttpServletRequest processMultipart(HttpServletRequest)
  protected hook String processPath(${EXCHANGE})
  protected hook void processLocale|processContent|processNoCache|processCachedMessages(${EXCHANGE})
  protected hook boolean processPreprocess(${EXCHANGE})
  protected hook ActionMapping processMapping(${EXCHANGE}, String)
  protected hook boolean processRoles|processForward|processInclude(${EXCHANGE}, ActionMapping)
  protected hook ActionForm processActionForm(${EXCHANGE}, ActionMapping)
  protected hook void processPopulate(${EXCHANGE}, ActionForm, ActionMapping)
  protected hook boolean processValidate(${EXCHANGE}, ActionForm, ActionMapping)
  protected hook Action processActionCreate(${EXCHANGE}, ActionMapping)
  protected hook ActionForward processActionPerform(${EXCHANGE}, Action, ActionForm, ActionMapping)
  protected hook ActionForward processException(${EXCHANGE}, Exception, ActionForm, ActionMapping)
  protected hook void processForwardConfig(${EXCHANGE}, ForwardConfig)
  protected hook void doForward|doInclude(String, ${EXCHANGE})
  protected hook void internalModuleRelativeForward|internalModuleRelativeInclude(String, ${EXCHANGE})
  protected ServletContext getServletContext()
}

class ExceptionHandler {
  new()
  hook ActionForward execute(Exception, ExceptionConfig, ${EXECUTE})
  protected void logException(Exception)
  protected void storeException(HttpServletRequest, String, ActionMessage, ActionForward, String)
}

class InvalidCancelException extends ServletException {
  new()
}

package org.apache.struts.chain from kingpost/java

class ComposableRequestProcessor extends RequestProcessor {
  new()
}

package org.apache.struts.chain.commands from kingpost

class InvalidPathException extends Exception {}
class UnauthorizedActionException extends Exception {}

package org.apache.struts.actions from kingpost

abstract class BaseAction extends Action as Action {
  new()
}

abstract class DispatchAction extends BaseAction {
  new()
  ${inheritedLog("actions.DispatchAction")}
  // Struts 1.0's name. A plain Action needs no such line: Kingpost calls its perform, and a later one may have both.
  hook ActionForward perform(${EXECUTE}) => $this.execute($1, $2, $3, $4)
  protected hook ActionForward unspecified|cancelled(${EXECUTE})
  protected hook ActionForward dispatchMethod(${EXECUTE}, String)
  protected hook String getParameter(${EXECUTE})
  protected hook String getMethodName(${EXECUTE}, String)
}

class MappingDispatchAction extends DispatchAction {
  new()
}

class EventDispatchAction extends DispatchAction {
  new()
}

abstract class LookupDispatchAction extends DispatchAction {
  new()
  protected hook Map<String, String> getKeyMethodMap() => $this.getKeyMethodMap() as any
  protected hook String getLookupMapName(HttpServletRequest, String, ActionMapping)
}

class ActionDispatcher {
  new(Action, int?)
  static int DEFAULT_FLAVOR, MAPPING_FLAVOR, DISPATCH_FLAVOR
  async ActionForward execute(${EXECUTE})
}

class EventActionDispatcher extends ActionDispatcher {
  new(Action)
}

abstract class DownloadAction extends BaseAction {
  new()
  protected hook DownloadAction.StreamInfo getStreamInfo(${EXECUTE})
}

interface DownloadAction.StreamInfo {
  erased
  String getContentType()
  hook InputStream getInputStream() => Promise.resolve($this.getInputStream()).then(@InputStream.from)
}

class DownloadAction.FileStreamInfo implements DownloadAction.StreamInfo {
  new(String, File) => new @@FileStreamInfo($1, $2.getPath())
}

class DownloadAction.ResourceStreamInfo implements DownloadAction.StreamInfo {
  new(String, ServletContext, String)
}

${["ForwardAction", "IncludeAction", "LocaleAction", "SwitchAction"].map((name) => `class ${name} extends BaseAction {\nnew()\n}`).join("\n")}
`;
