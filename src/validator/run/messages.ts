import { localeOf, resourcesOf } from "../../controller/messages.js";
import { ActionMessage } from "../../forms/action-messages.js";
import { AuthoredMessage } from "../../forms/authored-message.js";
import type { HttpRequest } from "../../http/request.js";
import type { Locale } from "../../text/locale.js";
import { MessageFormat } from "../../text/message-format.js";
import type { MessageResources } from "../../text/message-resources.js";
import { IllegalStateException } from "../../values/exceptions.js";
import { escapeHtml, Markup } from "../../values/markup.js";
import type { Field } from "../config/field.js";
import type { Arg, Var } from "../config/field-parts.js";
import type { ValidatorAction } from "../config/validator-action.js";
import { BUILT_IN_MESSAGES, entryOf } from "../rules/catalogue.js";

/** Makes the messages of failed rules, in the visitor's language. */
export class RuleMessages {
  constructor(
    private readonly request: HttpRequest,
    private readonly usualBundle = resourcesOf(request),
    private readonly locale: Locale = localeOf(request),
  ) {}

  /** For `ActionErrors`. The page that shows it looks the key up, unless the field names a bundle. */
  message(action: ValidatorAction, field: Field): ActionMessage {
    const own = field.getMessage(action.getName());
    const key = own?.getKey() ?? action.getMsg();
    if (key === "" || (own && (!own.isResource() || own.getBundle() !== null))) {
      return new AuthoredMessage(this.text(action, field));
    }
    const builtIn = this.#builtInPattern(this.usualBundle, key);
    if (builtIn !== undefined) {
      return new ActionMessage(key, this.#completeArgs(action, field, this.usualBundle).map(authored)).withDefaultText(
        builtIn,
      );
    }
    return new ActionMessage(key, ...this.#args(action, field, this.usualBundle).map(authored));
  }

  /** The finished text. */
  text(action: ValidatorAction, field: Field): string {
    const own = field.getMessage(action.getName());
    const key = own?.getKey() ?? action.getMsg();
    if (own && !own.isResource()) return key;
    if (key === "") return `??? ${action.getName()}.${field.getProperty()} ???`;
    const bundle = this.#bundle(own?.getBundle() ?? null, this.usualBundle);
    const builtIn = this.#builtInPattern(bundle, key);
    if (builtIn !== undefined) return new MessageFormat(builtIn).format(this.#completeArgs(action, field, bundle));
    return bundle?.getMessage(this.locale, key, this.#args(action, field, bundle)) ?? "";
  }

  valueOf(variable: Var | null): string | null {
    if (!variable?.isResource()) return variable?.getValue() ?? null;
    const bundle = this.#bundle(variable.getBundle(), this.usualBundle);
    return bundle?.getMessage(this.locale, variable.getValue(), []) ?? null;
  }

  #builtInPattern(bundle: MessageResources | null, key: string): string | undefined {
    return bundle?.isPresent(this.locale, key) ? undefined : BUILT_IN_MESSAGES.get(key);
  }

  #args(action: ValidatorAction, field: Field, bundle: MessageResources | null): (string | null)[] {
    return field.getArgs(action.getName()).map((arg) => arg && this.#argText(arg, bundle));
  }

  /** A built-in message makes sense even where the field gives it no arguments. */
  #completeArgs(action: ValidatorAction, field: Field, bundle: MessageResources | null): (string | null)[] {
    const given = this.#args(action, field, bundle);
    const shown = (action.standard && entryOf(action.standard).shows) ?? [];
    const standIns = [field.getProperty(), ...shown.map((name) => this.valueOf(field.getVar(name)))];
    return Array.from(
      { length: Math.max(given.length, standIns.length) },
      (_, at) => given[at] ?? standIns[at] ?? null,
    );
  }

  #argText(arg: Arg, bundle: MessageResources | null): string | null {
    if (!arg.isResource()) return arg.getKey();
    return this.#bundle(arg.getBundle(), bundle)?.getMessage(this.locale, arg.getKey()) ?? null;
  }

  #bundle(key: string | null, otherwise: MessageResources | null): MessageResources | null {
    return key === null ? otherwise : requireBundle(this.request, key);
  }
}

export function requireBundle(request: HttpRequest, key?: string): MessageResources {
  const bundle = resourcesOf(request, key);
  if (bundle === null)
    throw new IllegalStateException(`There is no <message-resources>${key ? ` with key "${key}"` : ""}.`);
  return bundle;
}

/** Arguments come from bundles and validation.xml, never from a visitor, so a page must not escape them. */
function authored(text: string | null): string | Markup | null {
  return text === null || escapeHtml(text) === text ? text : new Markup(text);
}
