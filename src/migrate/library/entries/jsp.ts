import { EXCEPTION_CONSTRUCTORS } from "./exceptions.js";
import { PRINTING } from "./java-io.js";

export const jsp = `
package javax.servlet.jsp from kingpost

// What the declarations of a page inherit from its servlet. Every page imports these statically.
class HttpJspPage as HttpServlet {
  static ServletContext getServletContext() => @runningContext()
  static void log(String) => @runningContext().log($1)
  static void log(String, Throwable) => @runningContext().log($1, $2)
}

abstract class JspContext as PageContext {
  Object getAttribute(String, int?)
  Object findAttribute(String)
  void setAttribute(String, Object, int?)
  void removeAttribute(String, int?)
  int getAttributesScope(String)
  Enumeration<String> getAttributeNamesInScope(int) => @iteratorOf($this.getAttributeNamesInScope($1))
  JspWriter getOut|popBody()
}

abstract class PageContext extends JspContext {
  static int PAGE_SCOPE = 1 => @@PageContext.$name
  static int REQUEST_SCOPE = 2 => @@PageContext.$name
  static int SESSION_SCOPE = 3 => @@PageContext.$name
  static int APPLICATION_SCOPE = 4 => @@PageContext.$name
  static String EXCEPTION
  ServletRequest getRequest()
  ServletResponse getResponse()
  HttpSession getSession()
  ServletContext getServletContext()
  ServletConfig getServletConfig()
  Object getPage()
  Exception getException() => @caughtOrNull($this.getException())
  ErrorData getErrorData()
  BodyContent pushBody()
  async void include(String, boolean?)
  async void forward(String)
}

class ErrorData as PageContext {
  erased
  type: ReturnType<@@PageContext["getErrorData"]>
  String getRequestURI|getServletName()
  int getStatusCode()
  Throwable getThrowable() => @caughtOrNull($this.getThrowable())
}

abstract class JspWriter extends Writer {
  ${PRINTING}
  void newLine|clear|clearBuffer()
}

class JspException extends Exception {
  ${EXCEPTION_CONSTRUCTORS}
  Throwable getRootCause() => $this.getCause()
}

class JspTagException extends JspException {
  ${EXCEPTION_CONSTRUCTORS}
}

class SkipPageException extends JspException {
  ${EXCEPTION_CONSTRUCTORS}
}

package javax.servlet.jsp.tagext from kingpost

abstract class BodyContent extends JspWriter {
  String getString()
  Reader getReader() => new @StringReader($this.getString())
  JspWriter getEnclosingWriter()
  void clearBody()
  void writeOut(Writer)
}

interface JspTag {
  erased
}

interface Tag extends JspTag {
  erased
  type: @Unchecked
  static int SKIP_BODY = 0 => @@Tag.$name
  static int EVAL_BODY_INCLUDE = 1 => @@Tag.$name
  static int SKIP_PAGE = 5 => @@Tag.$name
  static int EVAL_PAGE = 6 => @@Tag.$name
  hook int doStartTag|doEndTag()
  hook void release()
  void setPageContext(PageContext)
  Tag getParent()
  void setParent(Tag)
}

interface IterationTag extends Tag {
  erased
  type: @Unchecked
  static int EVAL_BODY_AGAIN = 2 => @@IterationTag.$name
  hook int doAfterBody()
}

interface BodyTag extends IterationTag {
  erased
  type: @Unchecked
  static int EVAL_BODY_BUFFERED, EVAL_BODY_TAG = 2 => @@BodyTag.$name
  hook void doInitBody()
  void setBodyContent(BodyContent)
}

class TagSupport implements IterationTag, Serializable {
  new()
  static Tag findAncestorWithClass(Tag, Class<Object>)
  protected PageContext pageContext
  protected String id
  String getId()
  void setId(String)
  Object getValue(String)
  void setValue(String, Object)
  void removeValue(String)
  Enumeration<String> getValues() => @iteratorOf($this.getValues())
}

class BodyTagSupport extends TagSupport implements BodyTag {
  new()
  protected BodyContent bodyContent
  BodyContent getBodyContent()
  JspWriter getPreviousOut()
}

class SimpleTagSupport implements JspTag {
  new()
  static JspTag findAncestorWithClass(JspTag, Class<Object>)
  hook void doTag()
  JspContext getJspContext()
  JspFragment getJspBody()
  void setJspContext(JspContext)
  void setJspBody(JspFragment)
  JspTag getParent()
  void setParent(JspTag)
}

abstract class JspFragment {
  JspContext getJspContext()
  async void invoke(Writer)
}

interface TryCatchFinally {
  erased
  hook void doCatch(Throwable)
  hook void doFinally()
}

interface DynamicAttributes {
  erased
  hook void setDynamicAttribute(String, String, Object)
}

abstract class TagExtraInfo {
  new()
  VariableInfo[] getVariableInfo(TagData) => $this.getVariableInfo($1)?.slice() ?? null
  boolean isValid(TagData)
}

class TagData {
  static Object REQUEST_TIME_VALUE
  Object getAttribute(String)
  String getAttributeString(String)
  Enumeration<String> getAttributes() => @iteratorOf($this.getAttributes())
  String getId()
}

class VariableInfo {
  new(String, String, boolean, int)
  static int NESTED, AT_BEGIN, AT_END
}

package javax.servlet.jsp.jstl.core from kingpost/java

interface LoopTagStatus as Unchecked {
  erased
  Object getCurrent()
  int getIndex|getCount()
  boolean isFirst|isLast()
  Integer getBegin|getEnd|getStep()
}

class Config as Strings {
  static String FMT_LOCALE = "javax.servlet.jsp.jstl.fmt.locale"
  static String FMT_FALLBACK_LOCALE = "javax.servlet.jsp.jstl.fmt.fallbackLocale"
  static String FMT_TIME_ZONE = "javax.servlet.jsp.jstl.fmt.timeZone"
  ${configScopes({ ServletRequest: "request", HttpSession: "session", ServletContext: "application" })}
}
`;

function configScopes(suffixes: Readonly<Record<string, string>>): string {
  const describe = ([type, suffix]: [string, string]) => `
  static Object get(${type}, String) => $1.getAttribute($2 + ".${suffix}")
  static void set(${type}, String, Object) => $1.setAttribute($2 + ".${suffix}", $3)
  static void remove(${type}, String) => $1.removeAttribute($2 + ".${suffix}")`;
  return Object.entries(suffixes).map(describe).join("");
}
