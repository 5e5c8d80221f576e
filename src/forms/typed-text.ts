import type { HttpRequest } from "../http/request.js";

type Attributes = Pick<HttpRequest, "getAttribute" | "setAttribute">;

const TYPED_TEXT = "kingpost.forms.TYPED_TEXT";

/** By field, what the visitor typed that could not be converted and so is not in the form. */
export function typedTexts(request: Attributes): Map<string, string> | null {
  const texts = request.getAttribute(TYPED_TEXT);
  return texts instanceof Map ? texts : null;
}

export function keepTypedText(request: Attributes, field: string, text: string): void {
  const texts = typedTexts(request);
  if (texts) texts.set(field, text);
  else request.setAttribute(TYPED_TEXT, new Map([[field, text]]));
}
