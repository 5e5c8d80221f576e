import { ActionForward } from "../config/action-forward.js";
import type { ActionMapping } from "../config/action-mapping.js";
import { DiagnosticError } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { ActionMessages } from "../forms/action-messages.js";
import { exchangeOf } from "../http/exchange.js";
import { HttpError } from "../http/http-error.js";
import type { HttpResponse } from "../http/response.js";
import { problems } from "./problems.js";

/** The way back to a form that has errors. With no such way, all that is left is to refuse the request. */
export function inputForwardOf(mapping: ActionMapping, errors: ActionMessages): ActionForward {
  const input = mapping.getInput();
  if (input === null) {
    const reasons = errors.properties().flatMap((field) => errors.get(field).map((one) => `${field}: ${one.getKey()}`));
    throw new HttpError(
      400,
      `The form has errors, and its mapping has no "input" to show them (${reasons.join(", ")}).`,
    );
  }
  const forward = mapping.getInputForward();
  if (!forward) throw unknownForward(mapping, input);
  return forward;
}

export function isInputOf(mapping: ActionMapping, forward: ActionForward | null): boolean {
  return forward !== null && !forward.getRedirect() && forward.getPath() === mapping.getInputForward()?.getPath();
}

/** Checks what an action returned. `missed` is a name that it looked for in vain, if there was one. */
export function requireAnswer(
  forward: unknown,
  mapping: ActionMapping,
  response: HttpResponse,
  missed: string | undefined,
): ActionForward | null {
  if (forward instanceof ActionForward) return forward;
  if (forward !== null && forward !== undefined) {
    const message = `The action of "${mapping.getPath()}" must return an ActionForward or null, not a value of type ${typeof forward}.`;
    throw new DiagnosticError([problems.error("no-forward", mapping.positionOf("type"), message)]);
  }
  if (missed !== undefined && isBlank(response)) throw unknownForward(mapping, missed);
  return null;
}

/** An included action is only a part of a page, and may well add nothing to it. */
function isBlank(response: HttpResponse): boolean {
  const { output, dispatch } = exchangeOf(response);
  return !output.hasBody() && !response.isCommitted() && output.status === 200 && dispatch.type !== "INCLUDE";
}

function unknownForward(mapping: ActionMapping, name: string): DiagnosticError {
  const globals = mapping.getModuleConfig().declaration.forwards.keys();
  const names = [...new Set([...mapping.findForwards(), ...globals])];
  const valid = names.length > 0 ? `Its forwards are: ${names.join(", ")}.` : "It has none at all.";
  const message = `The mapping "${mapping.getPath()}" has no forward "${name}".${didYouMean(name, names)} ${valid}`;
  return new DiagnosticError([problems.error("no-forward", mapping.positionOf(), message)]);
}
