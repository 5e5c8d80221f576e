import type { Exchange } from "../exchange.js";
import { HttpError } from "../http-error.js";

const SAFE_METHODS = new Set(["GET", "HEAD", "OPTIONS"]);

/** Browsers say where a request comes from. Other clients say nothing, and carry no visitor's cookies. */
export function refuseCrossSiteWrite({ incoming, origin }: Exchange, trustedOrigins: readonly string[]): void {
  if (SAFE_METHODS.has(incoming.method ?? "")) return;
  const { "sec-fetch-site": site, origin: source } = incoming.headers;
  if (site === "same-origin" || site === "none") return;
  if (site === undefined && (source === undefined || hostOf(source) === origin().host.toLowerCase())) return;
  if (trustedOrigins.some((trusted) => trusted === "*" || trusted === source)) return;
  throw new HttpError(403, 'This request came from another site, which is not among the "trustedOrigins".');
}

function hostOf(origin: string): string | undefined {
  return URL.canParse(origin) ? new URL(origin).host : undefined;
}
