import { DEFAULT_BUNDLE_KEY } from "../config/struts-schema.js";

/** The names of the attributes and parameters that the controller and the tags share. Pages rely on them. */
export const Globals = {
  ACTION_SERVLET_KEY: "org.apache.struts.action.ACTION_SERVLET",
  CANCEL_KEY: "org.apache.struts.action.CANCEL",
  CANCEL_PROPERTY: "org.apache.struts.taglib.html.CANCEL",
  CANCEL_PROPERTY_X: "org.apache.struts.taglib.html.CANCEL.x",
  DATA_SOURCE_KEY: "org.apache.struts.action.DATA_SOURCE",
  ERROR_KEY: "org.apache.struts.action.ERROR",
  EXCEPTION_KEY: "org.apache.struts.action.EXCEPTION",
  LOCALE_KEY: "org.apache.struts.action.LOCALE",
  MAPPING_KEY: "org.apache.struts.action.mapping.instance",
  MAX_LENGTH_EXCEEDED_KEY: "org.apache.struts.upload.MaxLengthExceeded",
  MESSAGE_KEY: "org.apache.struts.action.ACTION_MESSAGE",
  MESSAGES_KEY: DEFAULT_BUNDLE_KEY,
  MODULE_KEY: "org.apache.struts.action.MODULE",
  MODULE_PREFIXES_KEY: "org.apache.struts.globals.MODULE_PREFIXES",
  ORIGINAL_URI_KEY: "org.apache.struts.globals.ORIGINAL_URI_KEY",
  PLUG_INS_KEY: "org.apache.struts.action.PLUG_INS",
  REQUEST_PROCESSOR_KEY: "org.apache.struts.action.REQUEST_PROCESSOR",
  SERVLET_KEY: "org.apache.struts.action.SERVLET_MAPPING",
  TOKEN_KEY: "org.apache.struts.taglib.html.TOKEN",
  TRANSACTION_TOKEN_KEY: "org.apache.struts.action.TOKEN",
  XHTML_KEY: "org.apache.struts.globals.XHTML",
} as const;
