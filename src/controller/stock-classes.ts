import {
  DispatchAction,
  EventDispatchAction,
  LookupDispatchAction,
  MappingDispatchAction,
} from "../actions/dispatch-actions.js";
import { DownloadAction } from "../actions/download-action.js";
import { ForwardAction, IncludeAction, LocaleAction, SwitchAction } from "../actions/forwarding-actions.js";
import { ActionForward } from "../config/action-forward.js";
import { ActionMapping } from "../config/action-mapping.js";
import { ControllerConfig, MessageResourcesConfig } from "../config/controller-config.js";
import { ExceptionConfig } from "../config/exception-config.js";
import { FormBeanConfig, FormPropertyConfig } from "../config/form-bean-config.js";
import { Action } from "./action.js";
import { ActionRedirect } from "./action-redirect.js";
import { ActionServlet } from "./action-servlet.js";
import { ComposableRequestProcessor } from "./composable-request-processor.js";
import { ExceptionHandler } from "./exception-handler.js";
import {
  InvalidCancelException,
  InvalidPathException,
  ModuleException,
  UnauthorizedActionException,
} from "./exceptions.js";
import { Globals } from "./globals.js";
import type { PlugIn } from "./plug-in.js";
import { RequestProcessor } from "./request-processor.js";

class RedirectingActionForward extends ActionForward {
  constructor(path: string | null = null) {
    super(path, true);
  }
}

class RequestActionMapping extends ActionMapping {
  constructor() {
    super();
    this.setScope("request");
  }
}

/** Kingpost always makes the checks that this plug-in adds to Struts. */
class ModuleConfigVerifier implements PlugIn {
  fatal = true;

  init(): void {}
}

const BY_PACKAGE = {
  "org.apache.struts": { Globals },
  "org.apache.struts.action": {
    Action,
    ActionFormBean: FormBeanConfig,
    ActionForward,
    ActionMapping,
    ActionRedirect,
    ActionServlet,
    ExceptionHandler,
    ForwardingActionForward: ActionForward,
    InvalidCancelException,
    RedirectingActionForward,
    RequestActionMapping,
    RequestProcessor,
    SessionActionMapping: ActionMapping,
  },
  "org.apache.struts.actions": {
    DispatchAction,
    DownloadAction,
    EventDispatchAction,
    ForwardAction,
    IncludeAction,
    LocaleAction,
    LookupDispatchAction,
    MappingDispatchAction,
    SwitchAction,
  },
  "org.apache.struts.chain": { ComposableRequestProcessor },
  "org.apache.struts.chain.commands": { InvalidPathException, UnauthorizedActionException },
  "org.apache.struts.config": {
    ActionConfig: ActionMapping,
    ControllerConfig,
    ExceptionConfig,
    FormBeanConfig,
    FormPropertyConfig,
    ForwardConfig: ActionForward,
    MessageResourcesConfig,
  },
  "org.apache.struts.plugins": { ModuleConfigVerifier },
  "org.apache.struts.util": { ModuleException },
};

export const stockClasses: Record<string, unknown> = Object.fromEntries(
  Object.entries(BY_PACKAGE).flatMap(([name, classes]) =>
    Object.entries(classes).map(([simpleName, type]) => [`${name}.${simpleName}`, type]),
  ),
);
