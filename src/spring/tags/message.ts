import { PageText, plain } from "../../el/page-text.js";
import { JspTagException } from "../../pages/runtime/exceptions.js";
import type { PageContext } from "../../pages/runtime/page-context.js";
import { output } from "../../pages/tags/behaviour.js";
import { RESULT, scopeOf } from "../../pages/tags/core/result.js";
import { defineTag, type Values } from "../../pages/tags/tag.js";
import { isCollection } from "../../values/collections.js";
import { escapeHtml } from "../../values/markup.js";
import { toText } from "../../values/to-text.js";
import { isResolvable, type MessageSourceResolvable, resolvable } from "../container/messages.js";
import { DEFAULT_ESCAPE, escapes, HTML_ESCAPE, messageIn } from "./page-settings.js";

const ATTRIBUTES = {
  code: {},
  arguments: { type: "object", description: "A list, or text that is split at the separator." },
  argumentSeparator: { default: "," },
  text: { type: "text", description: "Stands in for a missing message." },
  message: { type: "object", description: "An error, in place of a code." },
  ...RESULT,
  ...HTML_ESCAPE,
  javaScriptEscape: { type: "boolean", default: false },
} as const;

type MessageValues = Values<typeof ATTRIBUTES>;

export const message = defineTag({
  name: "message",
  description: "Writes a text of the bean `messageSource`.",
  attributes: ATTRIBUTES,
  prepare(use) {
    if (!use.has("code") && !use.has("text") && !use.has("message"))
      use.report(`${use.name} needs "code", "text" or "message".`);
    return output((page, values) => {
      const text = textOf(page, values);
      if (values.var === null) page.print(text);
      else page.setAttribute(values.var, text, scopeOf(values));
    });
  },
});

export const htmlEscape = defineTag({
  name: "htmlEscape",
  description: "Sets the default of `htmlEscape` for the rest of the request.",
  attributes: { defaultHtmlEscape: { type: "boolean", required: true } },
  prepare: (_use) => output((page, values) => page.getRequest().setAttribute(DEFAULT_ESCAPE, values.defaultHtmlEscape)),
});

function textOf(page: PageContext, values: MessageValues): PageText {
  const wanted = messageOf(values);
  const text = messageIn(page, wanted);
  const printed = (value: unknown) => page.html(value === values.text?.text ? values.text : value);
  const found = escapes(page, values.htmlEscape)
    ? PageText.authored(escapeHtml(text))
    : new PageText(text, messageIn(page, wanted, printed));
  return values.javaScriptEscape ? new PageText(forScript(found.text), forScript(found.html)) : found;
}

function messageOf({
  message: given,
  code,
  text,
  arguments: args,
  argumentSeparator,
}: MessageValues): MessageSourceResolvable {
  if (isResolvable(given)) return given;
  if (given !== null) throw new JspTagException(`"message" takes an error, not "${toText(given)}".`);
  return resolvable(code === null ? [] : [code], argumentsIn(plain(args), argumentSeparator), text?.text ?? null);
}

function argumentsIn(given: unknown, separator: string): unknown[] | null {
  if (given === null || given === "") return null;
  if (typeof given === "string") return given.split(separator);
  return isCollection(given) ? Array.from(given) : [given];
}

function forScript(text: string): string {
  return text
    .replace(/["'\\/]/g, "\\$&")
    .replace(/\r\n?|\n/g, "\\n")
    .replaceAll("\t", "\\t");
}
