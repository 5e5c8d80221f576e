/** What a bean may have, in the order of the calls. Having the method is enough, since interfaces leave no trace. */
import type { ServletContext } from "../../http/servlet-context.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import type { ApplicationContext } from "./application-context.js";

export interface BeanNameAware {
  setBeanName(name: string): MaybeAsync<void>;
}

export interface ApplicationContextAware {
  setApplicationContext(context: ApplicationContext): MaybeAsync<void>;
}

export interface ServletContextAware {
  setServletContext(context: ServletContext): MaybeAsync<void>;
}

export interface InitializingBean {
  afterPropertiesSet(): MaybeAsync<void>;
}

/** What `getObject` gives takes the bean's place. */
export interface FactoryBean<T = unknown> {
  getObject(): MaybeAsync<T>;
  getObjectType(): unknown;
  isSingleton?(): MaybeAsync<boolean>;
}

export interface DisposableBean {
  destroy(): MaybeAsync<void>;
}
