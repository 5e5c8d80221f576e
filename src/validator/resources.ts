import { localeOf, resourcesOf } from "../controller/messages.js";
import { moduleOf } from "../controller/modules.js";
import { ActionMessage, type ActionMessages } from "../forms/action-messages.js";
import type { HttpRequest } from "../http/request.js";
import type { ServletContext } from "../http/servlet-context.js";
import { Locale } from "../text/locale.js";
import type { MessageResources } from "../text/message-resources.js";
import { IllegalArgumentException, IllegalStateException } from "../values/exceptions.js";
import type { Field } from "./config/field.js";
import { Var } from "./config/field-parts.js";
import type { ValidatorAction } from "./config/validator-action.js";
import type { ValidatorResources } from "./config/validator-resources.js";
import { VALIDATOR_KEY } from "./keys.js";
import { RuleMessages, requireBundle } from "./run/messages.js";
import { PARAMETERS } from "./run/parameters.js";
import { Validator } from "./run/validator.js";

/** What an application's own rules and forms need of the Validator. */
export const Resources = {
  initValidator,
  getValidatorResources,
  getActionMessage,
  /** Struts 1.1's name for `getActionMessage`. */
  getActionError: getActionMessage,
  getMessage,
  getMessageResources,
  getArgs,
  getVarValue,
};

function initValidator(
  key: string | null,
  bean: unknown,
  application: ServletContext,
  request: HttpRequest,
  errors: ActionMessages,
  page: number,
): Validator {
  const validator = new Validator(getValidatorResources(application, request), key);
  validator.setPage(page);
  validator.setParameter(PARAMETERS.context, application);
  validator.setParameter(PARAMETERS.request, request);
  validator.setParameter(PARAMETERS.locale, localeOf(request));
  validator.setParameter(PARAMETERS.errors, errors);
  validator.setParameter(PARAMETERS.bean, bean);
  return validator;
}

function getValidatorResources(application: ServletContext, request: HttpRequest): ValidatorResources {
  const resources = application.getAttribute(VALIDATOR_KEY + (moduleOf(request)?.getPrefix() ?? ""));
  if (resources !== null) return resources as ValidatorResources;
  throw new IllegalStateException(
    'This module has no validation rules. Add <plug-in className="org.apache.struts.validator.ValidatorPlugIn"> ' +
      'with its "pathnames" to struts-config.xml.',
  );
}

type Failure = [request: HttpRequest, action: ValidatorAction, field: Field];

/** The message for a field that has failed a rule, with its arguments. */
function getActionMessage(...parameters: Failure | [validator: Validator | null, ...Failure]): ActionMessage {
  const [request, action, field] = parameters.slice(-3) as Failure;
  const message = new RuleMessages(request).message(action, field);
  if (parameters.length === 4 || !message.isResource() || message.getDefaultText() !== null) return message;
  // Struts' older signature always passes four arguments, so one that the field lacks prints as "null".
  return new ActionMessage(
    message.getKey(),
    ...[0, 1, 2, 3].map((position) => message.getValues()?.[position] ?? null),
  );
}

/** The text of a key, or of the message for a field that has failed a rule. */
function getMessage(
  ...parameters:
    | [request: HttpRequest, key: string]
    | [messages: MessageResources | null, locale: Locale, key: string]
    | [messages: MessageResources, locale: Locale, action: ValidatorAction, field: Field]
    | [ServletContext, HttpRequest, MessageResources, Locale, ValidatorAction, Field]
): string {
  switch (parameters.length) {
    case 2:
      return getMessage(resourcesOf(parameters[0]), localeOf(parameters[0]), parameters[1]);
    case 3:
      return parameters[0]?.getMessage(parameters[1], parameters[2]) ?? "";
    case 4: {
      const [messages, locale, action, field] = parameters;
      const key = field.getMsg(action.getName()) ?? action.getMsg();
      return messages.getMessage(locale, key, getArgs(action.getName(), messages, locale, field)) ?? "";
    }
    case 6: {
      const [, request, messages, locale, action, field] = parameters;
      return new RuleMessages(request, messages, locale).text(action, field);
    }
  }
}

function getMessageResources(
  ...parameters: [request: HttpRequest] | [application: ServletContext, request: HttpRequest, bundle: string | null]
): MessageResources {
  return parameters.length === 1
    ? requireBundle(parameters[0])
    : requireBundle(parameters[1], parameters[2] ?? undefined);
}

/** The texts of the first four arguments. */
function getArgs(rule: string, messages: MessageResources, locale: Locale | null, field: Field): (string | null)[] {
  return [0, 1, 2, 3].map((position) => {
    const arg = field.getArg(rule, position);
    return arg?.isResource()
      ? getMessage(messages, locale ?? Locale.getDefault(), arg.getKey())
      : (arg?.getKey() ?? null);
  });
}

/** The value of a variable, from its bundle if it has `resource="true"`. */
function getVarValue(
  ...parameters:
    | [name: string, field: Field, validator: Validator | null, request: HttpRequest, required: boolean]
    | [variable: Var, application: ServletContext, request: HttpRequest, required: boolean]
): string | null {
  const [request, required] = parameters.slice(-2) as [HttpRequest, boolean];
  const variable = parameters.length === 5 ? parameters[1].getVar(parameters[0]) : parameters[0];
  const value = new RuleMessages(request).valueOf(variable);
  if (value !== null || !required) return value;
  const name = parameters[0] instanceof Var ? parameters[0].getName() : parameters[0];
  throw new IllegalArgumentException(`The variable "${name}" has no value.`);
}
