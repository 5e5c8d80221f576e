import { ContextLoaderListener, ContextLoaderServlet } from "./container/contexts.js";
import { ResourceBundleMessageSource } from "./container/messages.js";
import { ParameterizableViewController, UrlFilenameViewController } from "./mvc/controllers.js";
import { DispatcherServlet } from "./mvc/dispatcher-servlet.js";
import {
  BeanNameUrlHandlerMapping,
  ControllerClassNameHandlerMapping,
  SimpleUrlHandlerMapping,
} from "./mvc/handler-mappings.js";
import { SimpleFormController } from "./mvc/simple-form-controller.js";
import { InternalResourceViewResolver } from "./mvc/views.js";
import {
  DelegatingActionProxy,
  DelegatingRequestProcessor,
  DelegatingTilesRequestProcessor,
} from "./struts/delegation.js";
import { ContextLoaderPlugIn } from "./struts/plug-in.js";

/** Stands for the parts that tend the JVM, its threads and its logging, or that the DispatcherServlet has built in. */
class Unneeded {}

const BY_PACKAGE = {
  "context.support": {
    ResourceBundleMessageSource,
    ReloadableResourceBundleMessageSource: ResourceBundleMessageSource,
  },
  "web.context": { ContextLoaderListener, ContextLoaderServlet },
  "web.context.request": { RequestContextListener: Unneeded },
  "web.servlet": { DispatcherServlet },
  "web.servlet.handler": { BeanNameUrlHandlerMapping, SimpleUrlHandlerMapping },
  "web.servlet.mvc": {
    ParameterizableViewController,
    SimpleControllerHandlerAdapter: Unneeded,
    SimpleFormController,
    UrlFilenameViewController,
  },
  "web.servlet.mvc.support": { ControllerClassNameHandlerMapping },
  "web.servlet.view": { InternalResourceViewResolver, UrlBasedViewResolver: InternalResourceViewResolver },
  "web.struts": {
    ContextLoaderPlugIn,
    DelegatingActionProxy,
    DelegatingRequestProcessor,
    DelegatingTilesRequestProcessor,
  },
  "web.util": { IntrospectorCleanupListener: Unneeded, Log4jConfigListener: Unneeded },
};

export const stockClasses: Record<string, unknown> = Object.fromEntries(
  Object.entries(BY_PACKAGE).flatMap(([name, classes]) =>
    Object.entries(classes).map(([simpleName, type]) => [`org.springframework.${name}.${simpleName}`, type]),
  ),
);
