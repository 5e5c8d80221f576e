import type { HttpRequest } from "../http/request.js";

type Attributes = Pick<HttpRequest, "getAttribute" | "setAttribute">;

const TYPED_TEXT = "kingpost.forms.TYPED_TEXT";

/** What the visitor typed into a field, if that could not be converted and so is not in the form. */
export function typedText(request: Attributes, field: string): string | null {
  return textsOf(request)?.get(field) ?? null;
}

export function keepTypedText(request: Attributes, field: string, text: string): void {
  const texts = textsOf(request);
  if (texts) texts.set(field, text);
  else request.setAttribute(TYPED_TEXT, new Map([[field, text]]));
}

function textsOf(request: Attributes): Map<string, string> | null {
  const texts = request.getAttribute(TYPED_TEXT);
  return texts instanceof Map ? texts : null;
}
