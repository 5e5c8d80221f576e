import { AsyncLocalStorage } from "node:async_hooks";
import type { Environment } from "../../app/environment.js";
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import type { BeanDefinition, BeanDefinitions } from "../definitions/definitions.js";
import { ApplicationContext } from "./application-context.js";
import { BeanCreation } from "./bean-creation.js";
import { BeansException, NoSuchBeanDefinitionException } from "./exceptions.js";
import { ResourceBundleMessageSource } from "./messages.js";

/** The creations that led to the running code. Through `getBean`, an init method may come back to one of them. */
const underWay = new AsyncLocalStorage<readonly BeanCreation[]>();

/** Makes and keeps the beans of one context. Applications see it through its `ApplicationContext`. */
export class Container {
  readonly context: ApplicationContext = new ApplicationContext(this);
  /** False if its files have errors, or a singleton failed. The problems have been reported. */
  isUsable = false;
  /** A promise while the bean is being made. */
  readonly #singletons = new Map<BeanDefinition, unknown>();

  constructor(
    readonly definitions: BeanDefinitions,
    readonly parent: Container | undefined,
    readonly environment: Environment,
  ) {}

  /** Makes the singletons. Lazy ones in a circle are among them, or two requests could wait for each other. */
  async start(): Promise<void> {
    this.isUsable = true;
    for (const bean of this.definitions.concrete()) {
      const waits = bean.isLazy && !this.definitions.circular.has(bean) && bean.name !== "messageSource";
      if (bean.isPrototype || waits) continue;
      try {
        await this.#instanceOf(bean);
      } catch (error) {
        if (!(error instanceof DiagnosticError)) throw error;
        error.diagnostics.forEach(this.environment.report);
        this.isUsable = false;
      }
    }
  }

  get(name: string): MaybeAsync<unknown> {
    const bean = this.definitions.find(name);
    if (bean && !bean.isAbstract) return this.#instanceOf(bean);
    const hint = bean ? " It is abstract." : didYouMean(name, this.definitions.names());
    throw new NoSuchBeanDefinitionException(`There is no bean "${name}".${hint}`);
  }

  /** A bean's class, without making it. Undefined for what a factory method gives. */
  classOf({ type, factoryMethod }: BeanDefinition): { name: string; prototype: object } | undefined {
    const loaded = type && !factoryMethod && this.environment.classes.loaded(type.className);
    return typeof loaded === "function" ? loaded : undefined;
  }

  /** This context's own beans whose class has a method. It stands for an interface, which leaves no other trace. */
  beansWith(method: string): BeanDefinition[] {
    return this.definitions.concrete().filter((bean) => method in (this.classOf(bean)?.prototype ?? {}));
  }

  /** Nearest first. */
  messageSources(): ResourceBundleMessageSource[] {
    const bean = this.definitions.byName.get("messageSource");
    const own = bean && this.#singletons.get(bean);
    return [...(own instanceof ResourceBundleMessageSource ? [own] : []), ...(this.parent?.messageSources() ?? [])];
  }

  #instanceOf(bean: BeanDefinition): MaybeAsync<unknown> {
    if (this.parent?.definitions.find(bean.name) === bean) return this.parent.#instanceOf(bean);
    const known = this.#singletons.get(bean);
    if (this.#singletons.has(bean) && !(known instanceof Promise)) return known;
    const earlier = underWay.getStore()?.filter(({ isDone }) => !isDone) ?? [];
    const pending = earlier.find((creation) => creation.bean === bean);
    if (pending?.instance && !bean.isPrototype) return pending.instance;
    if (pending) {
      const circle = [...earlier.slice(earlier.indexOf(pending)), pending].map((creation) => creation.bean.name);
      throw new BeansException(`These beans need one another in a circle: ${circle.join(" -> ")}.`);
    }
    return known ?? this.#create(bean, earlier);
  }

  #create(bean: BeanDefinition, earlier: readonly BeanCreation[]): Promise<unknown> {
    const creation = new BeanCreation(bean, this, !bean.isPrototype);
    const made = underWay.run([...earlier, creation], () => creation.run());
    if (bean.isPrototype) return made;
    this.#singletons.set(bean, made);
    made.then(
      (instance) => this.#singletons.set(bean, instance),
      // A lazy bean is tried again at its next use. Any other has stopped the start.
      () => bean.isLazy && this.#singletons.delete(bean),
    );
    return made;
  }
}
