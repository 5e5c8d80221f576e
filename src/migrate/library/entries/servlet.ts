import { EXCEPTION_CONSTRUCTORS } from "./exceptions.js";

const STATUSES = {
  CONTINUE: 100,
  OK: 200,
  CREATED: 201,
  ACCEPTED: 202,
  NO_CONTENT: 204,
  PARTIAL_CONTENT: 206,
  MOVED_PERMANENTLY: 301,
  MOVED_TEMPORARILY: 302,
  FOUND: 302,
  SEE_OTHER: 303,
  NOT_MODIFIED: 304,
  TEMPORARY_REDIRECT: 307,
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  PAYMENT_REQUIRED: 402,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  NOT_ACCEPTABLE: 406,
  REQUEST_TIMEOUT: 408,
  CONFLICT: 409,
  GONE: 410,
  PRECONDITION_FAILED: 412,
  REQUEST_ENTITY_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  EXPECTATION_FAILED: 417,
  INTERNAL_SERVER_ERROR: 500,
  NOT_IMPLEMENTED: 501,
  BAD_GATEWAY: 502,
  SERVICE_UNAVAILABLE: 503,
  GATEWAY_TIMEOUT: 504,
};

const ATTRIBUTES = `Object getAttribute(String)
  Enumeration<String> getAttributeNames() => @iteratorOf($this.getAttributeNames())
  void setAttribute(String, Object)
  void removeAttribute(String)`;

const INIT_PARAMETERS = `String getInitParameter(String)
  Enumeration<String> getInitParameterNames() => @iteratorOf($this.getInitParameterNames())`;

export const servlet = `
package javax.servlet from kingpost

interface ServletRequest as HttpRequest {
  ${ATTRIBUTES}
  String getParameter(String)
  String[] getParameterValues(String)
  Enumeration<String> getParameterNames() => @iteratorOf($this.getParameterNames())
  Map<String, String[]> getParameterMap() => @asMap($this.getParameterMap())
  Locale getLocale()
  Enumeration<Locale> getLocales() => @iteratorOf($this.getLocales())
  String getContentType|getCharacterEncoding|getProtocol|getScheme|getServerName()
  String getRemoteAddr|getRemoteHost|getLocalAddr()
  String getLocalName() => $this.getServerName()
  int getContentLength|getServerPort|getRemotePort|getLocalPort()
  boolean isSecure()
  long getContentLengthLong() => BigInt($this.getContentLength())
  void setCharacterEncoding(String)
  async ServletInputStream getInputStream() => @InputStream.from($this.getInputStream())
  async BufferedReader getReader() => $this.readText().then((text) => new @StringReader(text))
  RequestDispatcher getRequestDispatcher(String)
  ServletContext getServletContext()
  String getRealPath(String) => $this.getServletContext().getRealPath($1)
  DispatcherType getDispatcherType()
}

class DispatcherType as StringClass from kingpost/java {
  type: string
  static DispatcherType REQUEST, FORWARD, INCLUDE, ERROR => "$name"
}

interface ServletResponse as HttpResponse {
  String getContentType|getCharacterEncoding()
  void setContentType|setCharacterEncoding(String)
  void setContentLength(int)
  void setContentLengthLong(long) => $this.setContentLength(Number($1))
  void setBufferSize(int) => void $1
  int getBufferSize() => 8192
  Locale getLocale()
  void setLocale(Locale)
  PrintWriter getWriter()
  ServletOutputStream getOutputStream() => @ServletOutputStream.of($this.getOutputStream())
  boolean isCommitted()
  void flushBuffer|resetBuffer|reset()
}

abstract class ServletInputStream extends InputStream as InputStream from kingpost/java {
  new()
}

abstract class ServletOutputStream extends OutputStream from kingpost/java {
  new()
  void print|println(String|char|int|long|boolean)
  void print|println(double) => $this.$name(@doubleToString($1))
  void println()
}

interface ServletContext {
  erased
  ${ATTRIBUTES}
  ${INIT_PARAMETERS}
  String getContextPath|getServletContextName|getServerInfo()
  String getMimeType|getRealPath(String)
  URL getResource(String) => @webResource($this, $1)
  InputStream getResourceAsStream(String) => @webResource($this, $1)?.openStream() ?? null
  Set<String> getResourcePaths(String) => @webResourcePaths($this, $1)
  RequestDispatcher getRequestDispatcher(String)
  int getMajorVersion() => 4
  int getMinorVersion() => 0
  void log(String, Throwable?)
}

interface ServletConfig {
  erased
  ${INIT_PARAMETERS}
  String getServletName()
  ServletContext getServletContext()
}

interface RequestDispatcher {
  erased
  static String FORWARD_REQUEST_URI = "javax.servlet.forward.request_uri"
  static String FORWARD_QUERY_STRING = "javax.servlet.forward.query_string"
  static String FORWARD_SERVLET_PATH = "javax.servlet.forward.servlet_path"
  static String INCLUDE_REQUEST_URI = "javax.servlet.include.request_uri"
  static String FORWARD_CONTEXT_PATH = "javax.servlet.forward.context_path"
  static String FORWARD_PATH_INFO = "javax.servlet.forward.path_info"
  static String INCLUDE_CONTEXT_PATH = "javax.servlet.include.context_path"
  static String INCLUDE_PATH_INFO = "javax.servlet.include.path_info"
  static String INCLUDE_QUERY_STRING = "javax.servlet.include.query_string"
  static String INCLUDE_SERVLET_PATH = "javax.servlet.include.servlet_path"
  static String ERROR_EXCEPTION_TYPE = "javax.servlet.error.exception_type"
  static String ERROR_SERVLET_NAME = "javax.servlet.error.servlet_name"
  static String ERROR_EXCEPTION = "javax.servlet.error.exception"
  static String ERROR_MESSAGE = "javax.servlet.error.message"
  static String ERROR_REQUEST_URI = "javax.servlet.error.request_uri"
  static String ERROR_STATUS_CODE = "javax.servlet.error.status_code"
  async void forward|include(ServletRequest, ServletResponse)
}

interface Servlet as HttpServlet {
  erased
  hook void init(ServletConfig)
  hook void service(ServletRequest, ServletResponse)
  hook void destroy()
  ServletConfig getServletConfig()
}

abstract class GenericServlet implements Servlet, Serializable as HttpServlet {
  new()
  ${INIT_PARAMETERS}
  String getServletName()
  ServletContext getServletContext()
  String getServletInfo() => ""
  hook void init()
  void log(String, Throwable?)
}

interface Filter {
  erased
  hook void init(FilterConfig)
  hook void doFilter(ServletRequest, ServletResponse, FilterChain)
  hook void destroy()
}

interface FilterChain {
  erased
  async void doFilter(ServletRequest, ServletResponse)
}

interface FilterConfig {
  erased
  ${INIT_PARAMETERS}
  String getFilterName()
  ServletContext getServletContext()
}

interface ServletContextListener {
  erased
  hook void contextInitialized|contextDestroyed(ServletContextEvent)
}

class ServletContextEvent {
  erased
  ServletContext getServletContext()
}

interface ServletRequestListener {
  erased
  hook void requestInitialized|requestDestroyed(ServletRequestEvent)
}

class ServletRequestEvent {
  erased
  ServletContext getServletContext()
  ServletRequest getServletRequest()
}

class ServletException extends Exception {
  ${EXCEPTION_CONSTRUCTORS}
  Throwable getRootCause()
}

class UnavailableException extends ServletException from kingpost/java {
  new(String)
}

package javax.servlet.http from kingpost

interface HttpServletRequest extends ServletRequest as HttpRequest {
  HttpSession getSession(boolean?)
  String getMethod|getContextPath|getServletPath|getPathInfo|getQueryString|getRequestURI()
  StringBuffer getRequestURL() => new @StringBuffer($this.getRequestURL())
  String getHeader(String)
  Enumeration<String> getHeaders(String) => @iteratorOf($this.getHeaders($1))
  Enumeration<String> getHeaderNames() => @iteratorOf($this.getHeaderNames())
  int getIntHeader(String)
  long getDateHeader(String) => BigInt($this.getDateHeader($1))
  String getPathTranslated() => @pathTranslated($this)
  String getAuthType() => @authType($this)
  Cookie[] getCookies()
  String changeSessionId|getRequestedSessionId|getRemoteUser()
  boolean isRequestedSessionIdValid()
  boolean isRequestedSessionIdFromCookie() => $this.getRequestedSessionId() !== null
  boolean isRequestedSessionIdFromURL|isRequestedSessionIdFromUrl() => false
  Principal getUserPrincipal()
  boolean isUserInRole(String)
}

interface HttpServletResponse extends ServletResponse as HttpResponse {
  ${Object.entries(STATUSES)
    .map(([name, status]) => `static int SC_${name} = ${status}`)
    .join("\n")}
  int getStatus()
  void setStatus(int)
  void setStatus(int, String) => $this.setStatus($1)
  String getHeader(String)
  Collection<String> getHeaders(String) => @asList($this.getHeaders($1))
  Collection<String> getHeaderNames() => @asList($this.getHeaderNames())
  boolean containsHeader(String)
  void setHeader|addHeader(String, String)
  void setIntHeader|addIntHeader(String, int)
  void setDateHeader|addDateHeader(String, long) => $this.$name($1, Number($2))
  void addCookie(Cookie)
  void sendError(int, String?)
  void sendRedirect(String)
  String encodeURL|encodeUrl(String) => $this.encodeURL($1)
  String encodeRedirectURL|encodeRedirectUrl(String) => $this.encodeRedirectURL($1)
}

class HttpServletRequestWrapper implements HttpServletRequest from kingpost/java {
  Map<String, String[]> getParameterMap() => $this.parameterMap()
  Enumeration<String> getParameterNames() => $this.parameterNames()
  Enumeration<String> getAttributeNames() => $this.attributeNames()
  Enumeration<String> getHeaderNames() => $this.headerNames()
  Enumeration<String> getHeaders(String) => $this.headers($1)
  Enumeration<Locale> getLocales() => $this.locales()
  StringBuffer getRequestURL() => $this.requestURL()
  hook ServletInputStream getInputStream() => $this.inputStream()
  hook BufferedReader getReader() => $this.reader()
  new(HttpServletRequest)
  ServletRequest getRequest()
}

class HttpServletResponseWrapper implements HttpServletResponse from kingpost/java {
  ServletOutputStream getOutputStream() => $this.outputStream()
  new(HttpServletResponse)
  ServletResponse getResponse()
}

interface HttpSession {
  ${ATTRIBUTES}
  Object getValue(String) => $this.getAttribute($1)
  String[] getValueNames() => $this.getAttributeNames()
  void putValue(String, Object) => $this.setAttribute($1, $2)
  void removeValue(String) => $this.removeAttribute($1)
  String getId()
  boolean isNew()
  long getCreationTime|getLastAccessedTime() => BigInt($this.$name())
  int getMaxInactiveInterval()
  void setMaxInactiveInterval(int)
  ServletContext getServletContext()
  void invalidate()
}

class Cookie {
  new(String, String)
  String getName|getValue|getPath|getDomain()
  void setValue|setPath|setDomain(String)
  int getMaxAge()
  void setMaxAge(int)
  boolean getSecure|isHttpOnly()
  void setSecure|setHttpOnly(boolean)
  void setComment(String) => void $1
  void setVersion(int) => void $1
}

abstract class HttpServlet extends GenericServlet {
  new()
  hook void service(HttpServletRequest, HttpServletResponse)
  protected long getLastModified(HttpServletRequest) => BigInt($this.getLastModified($1))
  protected hook void doGet|doHead|doPost|doPut|doDelete|doOptions(HttpServletRequest, HttpServletResponse)
}

interface HttpSessionListener {
  erased
  hook void sessionCreated|sessionDestroyed(HttpSessionEvent)
}

interface HttpSessionAttributeListener {
  erased
  hook void attributeAdded|attributeReplaced|attributeRemoved(HttpSessionBindingEvent)
}

interface HttpSessionBindingListener {
  erased
  hook void valueBound|valueUnbound(HttpSessionBindingEvent)
}

class HttpSessionEvent {
  erased
  HttpSession getSession()
}

class HttpSessionBindingEvent extends HttpSessionEvent {
  erased
  String getName()
  Object getValue()
}

package java.security from kingpost

interface Principal {
  erased
  String getName()
}
`;
