import { authored, PageText } from "../../../el/page-text.js";
import { BoundedCache } from "../../../text/bounded-cache.js";
import { findProperty } from "../../../text/bundle.js";
import { Locale } from "../../../text/locale.js";
import { MessageFormat } from "../../../text/message-format.js";
import { messageError } from "../../../text/message-resources.js";
import { perLocale } from "../../../text/per-locale.js";
import { IllegalArgumentException } from "../../../values/exceptions.js";
import { toText } from "../../../values/to-text.js";
import { JspTagException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { capture, output, StateKey } from "../behaviour.js";
import { RESULT, type ResultValues, storeOrWrite, trimmedBody, withValueOrBody } from "../core/result.js";
import { defineTag } from "../tag.js";
import { announce, type BundleInForce, defaultBundle, enclosingBundle, formattingLocale } from "./choose-locale.js";
import { bundleFiles, LocalizationContext } from "./localization-context.js";
import { enclosingValue } from "./settings.js";

const messageArguments = new StateKey<unknown[]>("fmt:message");

export const message = defineTag({
  name: "message",
  description: "Writes a message from a bundle. Its text is markup, and its parameters are escaped.",
  attributes: {
    key: { description: "Without it, the body is the key." },
    bundle: { type: "object", description: "A variable of fmt:setBundle." },
    ...RESULT,
  },
  prepare({ constantBody, has }) {
    if (constantBody !== null && has("key")) {
      return output((page, values) => deliver(page, values, values.key, []));
    }
    return capture({
      provides: messageArguments,
      open: (): unknown[] => [],
      close: (page, values, _html, args, body) => deliver(page, values, values.key ?? trimmedBody(body).text, args),
    });
  },
});

export const param = defineTag({
  name: "param",
  description: "Gives the next parameter of fmt:message.",
  attributes: { value: { type: "printable", description: "Without it, the body is the value." } },
  prepare: (use) =>
    withValueOrBody(use, (page, _values, value) => {
      const args = page.enclosing(messageArguments);
      if (args === null) throw new JspTagException(`${use.name} belongs in ${messageArguments.description}.`);
      args.push(value);
    }),
});

const formatsIn = perLocale((locale) => new BoundedCache((text) => new MessageFormat(text, locale), 1024));

function deliver(
  page: PageContext,
  values: ResultValues & { bundle: unknown },
  key: string | null,
  args: readonly unknown[],
): void {
  // JSTL writes the mark of a missing key even where it was told to store the message.
  if (key) storeOrWrite(page, values, translate(page, values.bundle, key, args));
  else page.write("??????");
}

function translate(page: PageContext, bundle: unknown, key: string, args: readonly unknown[]): string | PageText {
  const { context, prefix } = bundleInForce(page, bundle);
  const files = context === null ? [] : bundleFiles(page.environment, context.baseName, context.locale);
  const fullKey = files.length === 0 ? key : prefix + key;
  const text = findProperty(files, fullKey)?.value;
  if (text === undefined) return `???${fullKey}???`;
  if (args.length === 0) return authored(text);
  try {
    const format = formatsIn(context?.locale ?? formattingLocale(page) ?? Locale.getDefault()).get(text);
    return new PageText(
      format.format(args),
      format.formatWith(args, (value) => page.html(value)),
    );
  } catch (error) {
    throw error instanceof IllegalArgumentException ? messageError(files, fullKey, error) : error;
  }
}

function bundleInForce(page: PageContext, given: unknown): BundleInForce {
  if (given === null) return enclosingValue(page, enclosingBundle) ?? { context: defaultBundle(page), prefix: "" };
  if (!(given instanceof LocalizationContext)) {
    throw new JspTagException(`"bundle" takes a variable of fmt:setBundle, not "${toText(given)}".`);
  }
  announce(page, given.locale);
  return { context: given, prefix: "" };
}
