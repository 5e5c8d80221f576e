import { randomUUID } from "node:crypto";
import type { ActionMapping } from "../config/action-mapping.js";
import type { HttpRequest } from "../http/request.js";
import { Globals } from "./globals.js";

/** Holds the tokens of the forms that were shown and not yet submitted, oldest first. */
const FORM_TOKENS_KEY = "kingpost.formTokens";
const MOST_FORM_TOKENS = 500;

export function generateToken(): string {
  return randomUUID().replaceAll("-", "");
}

/** Checks the session's one token, as Struts has it. With `reset` the check uses it up, even if it fails. */
export function isTokenValid(request: HttpRequest, reset: boolean): boolean {
  const session = request.getSession(false);
  const saved = session?.getAttribute(Globals.TRANSACTION_TOKEN_KEY) ?? null;
  if (reset) session?.removeAttribute(Globals.TRANSACTION_TOKEN_KEY);
  return saved !== null && saved === request.getParameter(Globals.TOKEN_KEY);
}

export function submitsOnce(mapping: ActionMapping): boolean {
  return mapping.getProperty("submitOnce") === "true";
}

/** The token that a form for this mapping must carry, if any. */
export function tokenForForm(request: HttpRequest, mapping: ActionMapping | null): string | null {
  if (mapping && submitsOnce(mapping)) return issueFormToken(request, mapping);
  return (request.getSession(false)?.getAttribute(Globals.TRANSACTION_TOKEN_KEY) ?? null) as string | null;
}

export function hasFormToken(request: HttpRequest): boolean {
  return formTokensOf(request).includes(request.getParameter(Globals.TOKEN_KEY) ?? "");
}

export function useFormToken(request: HttpRequest): void {
  const used = request.getParameter(Globals.TOKEN_KEY);
  const remaining = formTokensOf(request).filter((token) => token !== used);
  request.getSession().setAttribute(FORM_TOKENS_KEY, remaining);
}

function issueFormToken(request: HttpRequest, mapping: ActionMapping): string | null {
  // A form that comes back with errors keeps its token, or its earlier self would stay good in the browser's history.
  const submitted = request.getAttribute(Globals.MAPPING_KEY) as ActionMapping | null;
  if (submitted?.getName() === mapping.getName() && hasFormToken(request))
    return request.getParameter(Globals.TOKEN_KEY);
  const token = generateToken();
  request.getSession().setAttribute(FORM_TOKENS_KEY, [...formTokensOf(request), token].slice(-MOST_FORM_TOKENS));
  return token;
}

function formTokensOf(request: HttpRequest): readonly string[] {
  return (request.getSession(false)?.getAttribute(FORM_TOKENS_KEY) as string[] | null | undefined) ?? [];
}
