const VALIDATED = `protected int page
  int getPage()
  void setPage(int)
  String getValidationKey(ActionMapping, HttpServletRequest)
  ValidatorResults getValidatorResults()
  void setValidatorResults(ValidatorResults)
  Map getResultValueMap() => @asMap($this.getResultValueMap())`;

const RULE_PARAMETERS = [
  "Object, ValidatorAction, Field, ActionMessages, org.apache.commons.validator.Validator, HttpServletRequest",
  "Object, ValidatorAction, Field, ActionMessages, HttpServletRequest",
];

const NUMBER_TYPES = ["byte", "short", "int", "long", "float", "double"];

export const validator = `
package org.apache.struts.validator from kingpost

class ValidatorForm extends ActionForm {
  new()
  ${VALIDATED}
}

class ValidatorActionForm extends ValidatorForm {
  new()
}

class DynaValidatorForm extends DynaActionForm {
  new()
  ${VALIDATED}
}

class DynaValidatorActionForm extends DynaValidatorForm {
  new()
}

class BeanValidatorForm extends ValidatorForm implements DynaBean {
  new(Object) => new @@BeanValidatorForm(Object($1))
  Object getInstance()
  DynaBean getDynaBean()
  String getStrutsConfigFormName()
  Map getMap() => @asMap($this.getMap())
  int size(String)
  protected boolean isPathValidation()
  protected void setPathValidation(boolean)
}

class LazyValidatorForm extends BeanValidatorForm {
  new(DynaBean?)
  protected DynaBean newIndexedBean(String) => $this.newIndexedBean($1) as any
}

class ValidatorPlugIn implements PlugIn {
  new()
  static String VALIDATOR_KEY, STOP_ON_ERROR_KEY
  protected ValidatorResources resources
  String getPathnames()
  void setPathnames(String)
  boolean isStopOnFirstError()
  void setStopOnFirstError(boolean)
}

class Resources {
  static org.apache.commons.validator.Validator initValidator(String, Object, ServletContext, HttpServletRequest, ActionMessages, int)
  static ValidatorResources getValidatorResources(ServletContext, HttpServletRequest)
  static ActionMessage getActionMessage(HttpServletRequest, ValidatorAction, Field)
  static ActionMessage getActionMessage(org.apache.commons.validator.Validator, HttpServletRequest, ValidatorAction, Field)
  static ActionError getActionError(HttpServletRequest, ValidatorAction, Field)
  static String getMessage(HttpServletRequest, String)
  static String getMessage(MessageResources, Locale, String)
  static String getMessage(MessageResources, Locale, ValidatorAction, Field)
  static String getMessage(ServletContext, HttpServletRequest, MessageResources, Locale, ValidatorAction, Field)
  static MessageResources getMessageResources(HttpServletRequest)
  static MessageResources getMessageResources(ServletContext, HttpServletRequest, String)
  static String[] getArgs(String, MessageResources, Locale, Field)
  static String getVarValue(String, Field, org.apache.commons.validator.Validator, HttpServletRequest, boolean)
  static String getVarValue(Var, ServletContext, HttpServletRequest, boolean)
  static Locale getLocale(HttpServletRequest) => @Struts.getUserLocale($1)
}

class FieldChecks implements Serializable {
  new()
  protected static boolean isString(Object)
  ${RULE_PARAMETERS.map(rules).join("")}
}

package org.apache.commons.validator from kingpost

class Validator {
  new(ValidatorResources, String?, String?)
  static String BEAN_PARAM, FIELD_PARAM, FORM_PARAM, LOCALE_PARAM, VALIDATOR_ACTION_PARAM, VALIDATOR_PARAM
  static String VALIDATOR_RESULTS_PARAM
  hook ValidatorResults validate()
  void setParameter(String, Object)
  Object getParameterValue(String)
  String getFormName()
  void setFormName|setFieldName(String)
  int getPage()
  void setPage(int)
}

class ValidatorException extends Exception {
  new(String?)
}

class ValidatorResources {
  Form getForm(Locale, String)
  ValidatorAction getValidatorAction(String)
  Map getValidatorActions() => @asMap($this.getValidatorActions())
}

class ValidatorResults {
  erased
  boolean isEmpty()
  Set getPropertyNames() => new @LinkedHashSet($this.getPropertyNames())
  ValidatorResult getValidatorResult(String)
  Map getResultValueMap() => @asMap($this.getResultValueMap())
}

class ValidatorResult {
  erased
  Field getField()
  Iterator getActions() => @iteratorOf($this.getActions())
  boolean containsAction|isValid(String)
  Object getResult(String)
}

class ValidatorAction {
  String getName|getClassname|getMethod|getMethodParams|getMsg|getDepends|getJsFunctionName|getJavascript()
  List getDependencyList() => @asList($this.getDependencyList())
  boolean isDependency(String)
}

class Form {
  erased
  String getName()
  List getFields() => @asList($this.getFields())
  Field getField(String)
  boolean containsField(String)
}

class Field {
  String getProperty|getKey|getIndexedListProperty|getDepends()
  boolean isIndexed()
  int getPage()
  List getDependencyList() => @asList($this.getDependencyList())
  boolean isDependency(String)
  Var getVar(String)
  String getVarValue|getMsg(String)
  Map getVars|getMessages() => @asMap($this.$name())
  void addVar(Var)
  void addVar(String, String, String) => $this.addVar(new @@Var($1, $2, $3))
  Msg getMessage(String)
  void addMsg(Msg)
  Arg getArg(int)
  Arg getArg(String, int)
  Arg[] getArgs(String)
  void addArg(Arg)
}

class Msg {
  new()
  ${fieldPart("Key")}
}

class Arg {
  new()
  ${fieldPart("Key")}
  int getPosition()
  void setPosition(int)
}

class Var {
  new()
  new(String, String, String)
  static String JSTYPE_INT = "int"
  static String JSTYPE_STRING = "string"
  static String JSTYPE_REGEXP = "regexp"
  ${fieldPart("Value")}
  String getJsType()
  void setJsType(String)
}

class GenericValidator {
  type: typeof @@GenericValidator
  new() => @@GenericValidator
  extends: Object
  static boolean isBlankOrNull|isByte|isShort|isInt|isLong|isFloat|isDouble|isCreditCard|isEmail|isUrl(String)
  static boolean matchRegexp(String, String)
  static boolean isDate(String, Locale)
  static boolean isDate(String, String, boolean)
  static boolean minLength|maxLength(String, int, int?)
  ${NUMBER_TYPES.map((type) => `static boolean isInRange(${type}, ${type}, ${type})`).join("\n")}
  ${NUMBER_TYPES.map((type) => `static boolean minValue|maxValue(${type}, ${type})`).join("\n")}
}

class GenericTypeValidator {
  static Byte formatByte(String, Locale?)
  static Short formatShort(String, Locale?)
  static Integer formatInt(String, Locale?)
  static Long formatLong(String, Locale?)
  static Float formatFloat(String, Locale?)
  static Double formatDouble(String, Locale?)
  static Long formatCreditCard(String)
  static java.util.Date formatDate(String, Locale)
  static java.util.Date formatDate(String, String, boolean)
}

class EmailValidator as GenericValidator {
  type: typeof @@GenericValidator
  static EmailValidator getInstance() => @@GenericValidator
  boolean isValid(String) => $this.isEmail($1)
}

class UrlValidator as GenericValidator {
  type: typeof @@GenericValidator
  new() => @@GenericValidator
  boolean isValid(String) => $this.isUrl($1)
}

class DateValidator as GenericValidator {
  type: typeof @@GenericValidator
  static DateValidator getInstance() => @@GenericValidator
  boolean isValid(String, Locale) => $this.isDate($1, $2)
  boolean isValid(String, String, boolean) => $this.isDate($1, $2, $3)
}

class ValidatorUtil as ValidatorUtils {
  static String getValueAsString(Object, String)
}

package org.apache.commons.validator.util from kingpost

class ValidatorUtils {
  static String getValueAsString(Object, String)
  static String replace(String, String, String)
}
`;

function rules(parameters: string): string {
  return `
  static hook boolean validateRequired|validateRequiredIf|validateMinLength|validateMaxLength(${parameters})
  static hook boolean validateMask|validateEmail|validateUrl(${parameters})
  static hook boolean validateIntRange|validateLongRange|validateFloatRange|validateDoubleRange(${parameters})
  static hook Object validateByte|validateShort|validateInteger|validateLong|validateFloat(${parameters})
  static hook Object validateDouble|validateDate|validateCreditCard(${parameters})`;
}

function fieldPart(content: string): string {
  return `String getName|getBundle|get${content}()
  void setName|setBundle|set${content}(String)
  boolean isResource()
  void setResource(boolean)`;
}
