import type { Locale } from "../../text/locale.js";
import { RuntimeException } from "../../values/exceptions.js";

export class BeansException extends RuntimeException {}

export class NoSuchBeanDefinitionException extends BeansException {}

export class NoSuchMessageException extends RuntimeException {
  /** @internal */
  constructor(codes: readonly string[], locale: Locale | null) {
    super(`The bean "messageSource" has no message "${codes.at(-1)}" for the locale "${locale}".`);
  }
}
