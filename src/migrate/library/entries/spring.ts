const EXCHANGE = "HttpServletRequest, HttpServletResponse";

const ACTION_SUPPORT = `new()
  protected hook void onInit()
  protected WebApplicationContext getWebApplicationContext()
  protected ServletContext getServletContext()`;

const LOGGER = 'protected Log logger => @Logger.getLogger("org.springframework.web.servlet.mvc")';

export const spring = `
package org.springframework.beans from kingpost/spring

class BeansException extends RuntimeException {}

package org.springframework.beans.factory from kingpost/spring

interface BeanFactory as ApplicationContext {
  hook Object getBean(String)
  hook <T> T getBean(String, Class<T>)
  boolean containsBean(String)
}

class NoSuchBeanDefinitionException extends BeansException {}

interface BeanNameAware {
  erased
  hook void setBeanName(String)
}

interface InitializingBean {
  erased
  hook void afterPropertiesSet()
}

interface DisposableBean {
  erased
  hook void destroy()
}

interface FactoryBean<T> {
  erased
  hook T getObject()
  Class<Object> getObjectType() => $this.getObjectType() as any
  hook boolean isSingleton()
}

package org.springframework.context from kingpost/spring

interface MessageSourceResolvable {
  erased
  String getDefaultMessage()
}

interface ApplicationContext extends BeanFactory {
  String[] getBeanDefinitionNames()
  ApplicationContext getParent()
  String getMessage(MessageSourceResolvable, Locale)
  String getMessage(String, Object[], Locale)
  String getMessage(String, Object[], String, Locale)
}

interface ApplicationContextAware {
  erased
  hook void setApplicationContext(ApplicationContext)
}

class NoSuchMessageException extends RuntimeException {}

package org.springframework.web.context from kingpost/spring

interface WebApplicationContext extends ApplicationContext as ApplicationContext {
  static String ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE = "org.springframework.web.context.WebApplicationContext.ROOT"
  ServletContext getServletContext()
}

interface ServletContextAware {
  erased
  hook void setServletContext(ServletContext)
}

class ContextLoaderListener implements ServletContextListener {
  new()
  hook void contextInitialized|contextDestroyed(ServletContextEvent)
}

package org.springframework.web.context.support from kingpost/spring

class WebApplicationContextUtils {
  type: unknown
  static WebApplicationContext getWebApplicationContext(ServletContext, String?)
  static WebApplicationContext getRequiredWebApplicationContext(ServletContext)
}

package org.springframework.web.struts from kingpost/spring

class ContextLoaderPlugIn implements PlugIn {
  new()
  static String SERVLET_CONTEXT_PREFIX
}

class DelegatingRequestProcessor extends RequestProcessor {
  new()
}

class DelegatingTilesRequestProcessor extends TilesRequestProcessor {
  new()
}

${["Action", "DispatchAction", "LookupDispatchAction", "MappingDispatchAction"]
  .map((base) => `abstract class ${base}Support extends ${base} {\n${ACTION_SUPPORT}\n}`)
  .join("\n")}

package org.springframework.jdbc.datasource from kingpost/java

class DriverManagerDataSource extends org.apache.commons.dbcp.BasicDataSource as BasicDataSource {
  new()
}

package org.springframework.validation from kingpost/spring

interface Errors as BindException {
  String getObjectName|getNestedPath()
  void setNestedPath|pushNestedPath(String)
  void popNestedPath()
  void reject(String, String?)
  void reject(String, Object[], String)
  void rejectValue(String, String, String?)
  void rejectValue(String, String, Object[], String)
  void addAllErrors(Errors)
  boolean hasErrors|hasGlobalErrors()
  boolean hasFieldErrors(String?)
  int getErrorCount|getGlobalErrorCount()
  int getFieldErrorCount(String?)
  List<ObjectError> getAllErrors|getGlobalErrors() => @asList($this.$name())
  List<FieldError> getFieldErrors() => @asList($this.getFieldErrors())
  List<FieldError> getFieldErrors(String) => @asList($this.getFieldErrors($1))
  ObjectError getGlobalError()
  FieldError getFieldError(String?)
  hook Object getFieldValue(String)
}

interface BindingResult extends Errors as BindException {
  static String MODEL_KEY_PREFIX
  Object getTarget()
  Map<String, Object> getModel() => @asMap($this.getModel())
  void addError(ObjectError)
}

class BindException extends Exception implements BindingResult {
  new(Object, String)
}

class ObjectError implements MessageSourceResolvable {
  new(String, String[], Object[], String)
  String getObjectName|getCode()
  String[] getCodes()
  Object[] getArguments()
}

class FieldError extends ObjectError {
  String getField()
  Object getRejectedValue()
  boolean isBindingFailure()
}

interface Validator {
  erased
  hook boolean supports(Class<Object>)
  hook void validate(Object, Errors)
}

class ValidationUtils {
  type: unknown
  static hook void rejectIfEmpty|rejectIfEmptyOrWhitespace(Errors, String, String, String?)
  static hook void rejectIfEmpty|rejectIfEmptyOrWhitespace(Errors, String, String, Object[], String?)
  static hook void invokeValidator(org.springframework.validation.Validator, Object, Errors)
}

package java.beans from kingpost/spring

interface PropertyEditor as PropertyEditorSupport {
  Object getValue()
  hook void setValue(Object)
  hook String getAsText()
  hook void setAsText(String)
}

class PropertyEditorSupport implements PropertyEditor {
  new()
}

package org.springframework.beans.propertyeditors from kingpost/spring

class CustomDateEditor extends PropertyEditorSupport {
  new(DateFormat, boolean)
}

class StringTrimmerEditor extends PropertyEditorSupport {
  new(boolean)
}

package org.springframework.web.bind from kingpost/spring

class ServletRequestDataBinder {
  void setAllowedFields|setDisallowedFields|setRequiredFields(String...) => $this.$name([$1])
  void registerCustomEditor(Class<Object>, PropertyEditor)
  void registerCustomEditor(Class<Object>, String, PropertyEditor)
  BindingResult getBindingResult()
  async void bind(ServletRequest)
}

package org.springframework.web.servlet from kingpost/spring

interface View {
  erased
}

class ModelAndView {
  new()
  new(String|View, Map?)
  new(String|View, String, Object)
  ModelAndView addObject(String, Object)
  ModelAndView addAllObjects(Map)
  Map<String, Object> getModel() => @asMap($this.getModel())
  String getViewName()
  void setViewName(String)
  View getView()
  void setView(View)
}

package org.springframework.web.servlet.view from kingpost/spring

class RedirectView implements View {
  new(String, boolean?, boolean?, boolean?)
  void setExposeModelAttributes(boolean) => $this.exposeModelAttributes = $1
}

package org.springframework.web.servlet.support from kingpost/spring

class BindStatus {
  erased
  String getPath|getExpression|getErrorCode()
  String getDisplayValue|getErrorMessage() => String($this.$name())
  String getErrorMessagesAsString(String) => String($this.getErrorMessagesAsString($1))
  String[] getErrorMessages() => $this.getErrorMessages().map(String)
  String[] getErrorCodes()
  Object getValue()
  boolean isError()
  Errors getErrors()
}

package org.springframework.web.servlet.mvc from kingpost/spring

interface Controller {
  erased
  hook ModelAndView handleRequest(${EXCHANGE})
}

abstract class AbstractController implements Controller {
  new()
  ${LOGGER}
  void setCacheSeconds(int)
  void setSupportedMethods(String[])
  ApplicationContext getApplicationContext()
  protected WebApplicationContext getWebApplicationContext() => $this.getApplicationContext()
  protected ServletContext getServletContext()
  protected hook ModelAndView handleRequestInternal(${EXCHANGE})
}

class ParameterizableViewController extends AbstractController {
  new()
  String getViewName()
  void setViewName(String)
}

class SimpleFormController extends AbstractController {
  new()
  String getCommandName|getFormView|getSuccessView()
  void setCommandName|setFormView|setSuccessView(String)
  void setSessionForm|setBindOnNewForm|setValidateOnBinding(boolean)
  Class<Object> getCommandClass()
  void setCommandClass(Class<Object>)
  org.springframework.validation.Validator getValidator()
  void setValidator(org.springframework.validation.Validator)
  void setValidators(org.springframework.validation.Validator[])
  protected hook Object createCommand()
  protected hook Object formBackingObject(HttpServletRequest)
  protected hook boolean isFormSubmission|suppressValidation(HttpServletRequest)
  protected hook void initBinder(HttpServletRequest, ServletRequestDataBinder)
  protected hook void onBind|onBindAndValidate(HttpServletRequest, Object, BindException)
  protected hook void onBind(HttpServletRequest, Object) => $this.onBindCommand($1, $2)
  protected hook Map referenceData(HttpServletRequest, Object, Errors) => $this.referenceData($1, $2, $3) as any
  protected hook Map referenceData(HttpServletRequest) => $this.referenceDataFor($1) as any
  protected hook ModelAndView showNewForm|handleInvalidSubmit(${EXCHANGE})
  protected hook ModelAndView showForm(${EXCHANGE}, BindException)
  protected hook ModelAndView showForm(${EXCHANGE}, BindException, Map) => $this.showFormWith($1, $2, $3, $4)
  protected hook ModelAndView showForm(HttpServletRequest, BindException, String) => $this.showFormIn($1, $2, $3)
  protected hook ModelAndView showForm(HttpServletRequest, BindException, String, Map) => $this.showFormIn($1, $2, $3, $4)
  protected hook ModelAndView processFormSubmission|onSubmit(${EXCHANGE}, Object, BindException)
  protected hook ModelAndView onSubmit(Object, BindException) => $this.onSubmitWithErrors($1, $2)
  protected hook ModelAndView onSubmit(Object) => $this.onSubmitCommand($1)
  protected hook void doSubmitAction(Object)
}
`;
