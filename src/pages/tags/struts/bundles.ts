import { Globals } from "../../../controller/globals.js";
import { localeOf, resourcesOf } from "../../../controller/messages.js";
import { didYouMean } from "../../../diagnostics/nearest-name.js";
import { PageText } from "../../../el/page-text.js";
import type { ActionMessage } from "../../../forms/action-messages.js";
import { AuthoredMessage } from "../../../forms/authored-message.js";
import type { Locale } from "../../../text/locale.js";
import { MessageFormat } from "../../../text/message-format.js";
import type { MessageResources } from "../../../text/message-resources.js";
import { raw, toText } from "../../../values/to-text.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import type { Attributes } from "../tag.js";

export const BUNDLE = {
  bundle: { refersTo: "bundle", description: "The key of a message bundle other than the default one." },
  locale: { description: "The session attribute that holds the locale, if not the usual one." },
} as const satisfies Attributes;

export interface BundleChoice {
  readonly bundle: string | null;
  readonly locale: string | null;
}

export function visitorLocale(page: PageContext, attribute: string | null): Locale {
  return localeOf(page.getRequest(), attribute ?? Globals.LOCALE_KEY);
}

/** The unformatted HTML of a message. A missing one is null, or its mark if the bundle says so. */
export function messageHtml(page: PageContext, choice: BundleChoice, key: string): string | null {
  return requireBundle(page, choice).getHtml(visitorLocale(page, choice.locale), key);
}

/** A message that need not exist, and neither need the default bundle. */
export function optionalMessage(page: PageContext, choice: BundleChoice, key: string): string | null {
  const bundle = choice.bundle === null ? resourcesOf(page.getRequest()) : requireBundle(page, choice);
  const locale = visitorLocale(page, choice.locale);
  return bundle?.isPresent(locale, key) ? bundle.getMessage(locale, key) : null;
}

/** A message with its arguments filled in, which its HTML has escaped. */
export function formatMessage(
  page: PageContext,
  choice: BundleChoice,
  key: string,
  args: readonly unknown[] | null,
): PageText | null {
  const bundle = requireBundle(page, choice);
  const locale = visitorLocale(page, choice.locale);
  const printable = args?.map((each) => (each instanceof PageText ? raw(page.html(each)) : each));
  const html = bundle.getHtml(locale, key, printable, !page.environment.settings.escapeOutput);
  if (html === null) return null;
  return new PageText(html.includes("&") ? (bundle.getHtml(locale, key, args, true) ?? html) : html, html);
}

/** The text of an error or a message that an action or a form has saved. */
export function textOfSaved(page: PageContext, choice: BundleChoice, message: ActionMessage): PageText | null {
  if (message instanceof AuthoredMessage) return PageText.authored(message.getKey());
  if (!message.isResource()) return PageText.of(message.getKey());
  const pattern = message.getDefaultText();
  if (pattern === null || optionalMessage(page, choice, message.getKey()) !== null) {
    return formatMessage(page, choice, message.getKey(), message.getValues());
  }
  const format = new MessageFormat(pattern, visitorLocale(page, choice.locale));
  const args = message.getValues() ?? [];
  return new PageText(
    format.formatWith(args, toText),
    format.formatWith(args, (each) => page.html(each)),
  );
}

export function missingMessage(page: PageContext, choice: BundleChoice, key: string): JspException {
  const { bundle } = requireBundle(page, choice);
  const hint = didYouMean(key, bundle.file("")?.properties.keys() ?? []);
  const locale = visitorLocale(page, choice.locale);
  return new JspException(`The bundle ${bundle.baseName} has no message "${key}" for ${locale}.${hint}`);
}

function requireBundle(page: PageContext, { bundle }: BundleChoice): MessageResources {
  const resources = resourcesOf(page.getRequest(), bundle ?? Globals.MESSAGES_KEY);
  if (resources !== null) return resources;
  const wanted = bundle === null ? "default bundle" : `bundle with the key "${bundle}"`;
  throw new JspException(`There is no ${wanted}. Declare it with <message-resources> in struts-config.xml.`);
}
