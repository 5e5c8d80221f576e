export { ApplicationContext } from "./container/application-context.js";
export { ContextLoaderListener, WebApplicationContextUtils } from "./container/contexts.js";
export { BeansException, NoSuchBeanDefinitionException, NoSuchMessageException } from "./container/exceptions.js";
export type {
  ApplicationContextAware,
  BeanNameAware,
  DisposableBean,
  FactoryBean,
  InitializingBean,
  ServletContextAware,
} from "./container/lifecycle.js";
export type { MessageSourceResolvable } from "./container/messages.js";
export { BindException } from "./mvc/bind-exception.js";
export { ServletRequestDataBinder } from "./mvc/binder.js";
export {
  AbstractController,
  type Controller,
  type ControllerResult,
  ParameterizableViewController,
} from "./mvc/controllers.js";
export { CustomDateEditor, PropertyEditorSupport, StringTrimmerEditor } from "./mvc/editors.js";
export { type Model, ModelAndView, type View } from "./mvc/model-and-view.js";
export { FieldError, ObjectError } from "./mvc/object-error.js";
export { SimpleFormController } from "./mvc/simple-form-controller.js";
export { type Errors, ValidationUtils, type Validator } from "./mvc/validation.js";
export { RedirectView } from "./mvc/views.js";
export {
  ActionSupport,
  DispatchActionSupport,
  LookupDispatchActionSupport,
  MappingDispatchActionSupport,
} from "./struts/action-support.js";
export { DelegatingRequestProcessor, DelegatingTilesRequestProcessor } from "./struts/delegation.js";
export { ContextLoaderPlugIn } from "./struts/plug-in.js";
export type { BindStatus } from "./tags/bind-status.js";
