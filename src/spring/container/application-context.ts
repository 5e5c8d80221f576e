import type { AnyClass } from "../../beans/declarations.js";
import type { ServletContext } from "../../http/servlet-context.js";
import type { Locale } from "../../text/locale.js";
import { andThen, type MaybeAsync } from "../../values/maybe-async.js";
import type { Container } from "./container.js";
import { BeansException, NoSuchMessageException } from "./exceptions.js";
import { type Arguments, type MessageSourceResolvable, resolvable, resolveMessage } from "./messages.js";

/** The beans of a set of Spring files, and those of the root context behind them. */
export class ApplicationContext {
  readonly #container: Container;

  /** @internal */
  constructor(container: Container) {
    this.#container = container;
  }

  /** @internal */
  static containerOf(context: ApplicationContext): Container {
    return context.#container;
  }

  /** A singleton that exists is given at once. A bean that has to be made is given as a promise. */
  getBean<T = unknown>(name: string, type?: AnyClass<T>): MaybeAsync<T> {
    return andThen(this.#container.get(name), (bean) => {
      if (type && !(bean instanceof type)) throw new BeansException(`The bean "${name}" is not a ${type.name}.`);
      return bean as T;
    });
  }

  containsBean(name: string): boolean {
    return this.#container.definitions.find(name) !== undefined;
  }

  getBeanDefinitionNames(): string[] {
    return this.#container.definitions.concrete().map(({ name }) => name);
  }

  getParent(): ApplicationContext | null {
    return this.#container.parent?.context ?? null;
  }

  getServletContext(): ServletContext {
    return this.#container.environment.context;
  }

  /** A text of the bean called `messageSource`. */
  getMessage(message: MessageSourceResolvable, locale: Locale | null): string;
  getMessage(code: string, args: Arguments, locale: Locale | null): string;
  getMessage(code: string, args: Arguments, defaultMessage: string | null, locale: Locale | null): string;
  getMessage(first: MessageSourceResolvable | string, ...rest: unknown[]): string {
    const locale = rest.pop() as Locale | null;
    const [args = null, fallback = null] = rest as [Arguments?, (string | null)?];
    const message = typeof first === "string" ? resolvable([first], args, fallback) : first;
    const text = resolveMessage(message, this.#container.messageSources(), locale);
    if (text !== null || rest.length === 2) return text as string;
    throw new NoSuchMessageException(message.getCodes(), locale);
  }
}
