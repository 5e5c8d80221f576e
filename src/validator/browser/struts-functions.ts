import { type Control, type HtmlForm, showErrors } from "./dom.js";
import { isEntry } from "./field-lists.js";

/** What the scripts of an application's own rules expect to find, since the scripts of Struts' rules define it. */
export function strutsFunctions(nameOf: (form: HtmlForm) => string): Record<string, unknown> {
  return {
    jcv_retrieveFormName: nameOf,
    retrieveFormName: nameOf,
    jcv_handleErrors: showErrors,
    jcv_verifyArrayElement: (_name: string, value: unknown) => isEntry(value),
    jcv_isFieldPresent: (control: Control | null | undefined) => Boolean(control) && !control?.disabled,
    jcv_isAllDigits: (value: unknown) => /^(0x[\da-fA-F]*|0[0-7]*|(?!0)-?\d*)$/.test(String(value)),
    jcv_isDecimalDigits: (value: unknown) => /^-?\d*$/.test(String(value)),
    jcv_matchPattern: (text: string, pattern: RegExp) => pattern.exec(text),
    trim: (text: string) => text.trim(),
  };
}
