/** The class names by which a rule's `methodParams` ask for things. */
export const PARAMETERS = {
  bean: "java.lang.Object",
  action: "org.apache.commons.validator.ValidatorAction",
  field: "org.apache.commons.validator.Field",
  form: "org.apache.commons.validator.Form",
  validator: "org.apache.commons.validator.Validator",
  results: "org.apache.commons.validator.ValidatorResults",
  locale: "java.util.Locale",
  errors: "org.apache.struts.action.ActionMessages",
  /** Struts 1.1's name for the same. */
  oldErrors: "org.apache.struts.action.ActionErrors",
  request: "javax.servlet.http.HttpServletRequest",
  context: "javax.servlet.ServletContext",
} as const;
