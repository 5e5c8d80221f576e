import { Locale } from "../../../text/locale.js";
import { TimeZone } from "../../../text/time-zone.js";
import type { PageContext } from "../../runtime/page-context.js";
import { output, StateKey, wrap } from "../behaviour.js";
import { RESULT, SCOPE, scopeOf } from "../core/result.js";
import { defineTag } from "../tag.js";
import { announce, type BundleInForce, chooseBundle, enclosingBundle } from "./choose-locale.js";
import { type Enclosure, enclose, localeFrom, SETTINGS, timeZoneFrom } from "./settings.js";

export const setLocale = defineTag({
  name: "setLocale",
  description: "Sets the locale of the fmt tags, in place of the browser's.",
  attributes: {
    value: { type: "object", required: true, description: "A Locale, or a name such as de_CH." },
    variant: {},
    scope: SCOPE,
  },
  body: "empty",
  prepare({ fold }) {
    const localeOf = fold(["value", "variant"], ({ value, variant }) => {
      const locale = localeFrom(value) ?? Locale.getDefault();
      return variant && typeof value === "string"
        ? new Locale(locale.getLanguage(), locale.getCountry(), variant)
        : locale;
    });
    return output((page, values) => {
      const locale = localeOf(values);
      SETTINGS.locale.set(page, locale, scopeOf(values));
      announce(page, locale);
    });
  },
});

const BASE_NAME = { required: true, description: "Such as demo.Messages." } as const;

export const bundle = defineTag({
  name: "bundle",
  description: "Sets the bundle for the tags in its body.",
  attributes: { basename: BASE_NAME, prefix: { default: "", description: "Goes before each key." } },
  prepare: (_use) => wrap({ provides: enclosingBundle, open: openBundle }),
});

function openBundle(page: PageContext, values: { basename: string; prefix: string }): Enclosure<BundleInForce> {
  return enclose(page, { context: chooseBundle(page, values.basename ?? ""), prefix: values.prefix ?? "" });
}

export const setBundle = defineTag({
  name: "setBundle",
  description: "Sets the default bundle, or stores a bundle in a variable.",
  attributes: { basename: BASE_NAME, ...RESULT },
  body: "empty",
  prepare: (_use) =>
    output((page, values) => {
      const context = chooseBundle(page, values.basename ?? "");
      if (values.var === null) SETTINGS.bundle.set(page, context, scopeOf(values));
      else page.setAttribute(values.var, context, scopeOf(values));
    }),
});

export const enclosingTimeZone = new StateKey<Enclosure<TimeZone>>("fmt:timeZone");

const ZONE = { type: "object", required: true, description: "A TimeZone, or an id such as Europe/Berlin." } as const;

export const timeZone = defineTag({
  name: "timeZone",
  description: "Sets the time zone for the tags in its body.",
  attributes: { value: ZONE },
  prepare: (_use) => wrap({ provides: enclosingTimeZone, open: openTimeZone }),
});

function openTimeZone(page: PageContext, values: { value: unknown }): Enclosure<TimeZone> {
  return enclose(page, zoneOrGmt(values.value));
}

export const setTimeZone = defineTag({
  name: "setTimeZone",
  description: "Sets the default time zone, or stores a time zone in a variable.",
  attributes: { value: ZONE, ...RESULT },
  body: "empty",
  prepare: (_use) =>
    output((page, values) => {
      if (values.var === null) SETTINGS.timeZone.set(page, zoneOrGmt(values.value), scopeOf(values));
      else page.setAttribute(values.var, zoneOrGmt(values.value), scopeOf(values));
    }),
});

function zoneOrGmt(value: unknown): TimeZone {
  return timeZoneFrom(value) ?? TimeZone.getTimeZone("GMT");
}

export const requestEncoding = defineTag({
  name: "requestEncoding",
  description: "Sets the encoding in which the request's parameters are read.",
  attributes: { value: { description: "Without it, the application's own encoding stays in force." } },
  body: "empty",
  prepare: (_use) =>
    output((page, { value }) => {
      if (value) page.getRequest().setCharacterEncoding(value);
    }),
});
