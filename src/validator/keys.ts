/** With a module's prefix, the application attribute that holds its `ValidatorResources`. */
export const VALIDATOR_KEY = "org.apache.commons.validator.VALIDATOR_RESOURCES";

/** With a dot and a module's prefix, the application attribute that holds its `stopOnFirstError`. */
export const STOP_ON_ERROR_KEY = "org.apache.struts.validator.STOP_ON_ERROR";
