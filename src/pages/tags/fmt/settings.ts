import { plain } from "../../../el/page-text.js";
import { BoundedCache } from "../../../text/bounded-cache.js";
import { Locale, parseLocale } from "../../../text/locale.js";
import { TimeZone } from "../../../text/time-zone.js";
import { toText } from "../../../values/to-text.js";
import type { PageContext } from "../../runtime/page-context.js";
import { PAGE_SCOPE, SCOPE_NAMES } from "../../runtime/scopes.js";
import type { StateKey } from "../behaviour.js";

/** A JSTL setting: an attribute whose name ends in its scope's, or else a context parameter. */
class Setting {
  readonly #parameterName: string;
  readonly #attributeNames: readonly string[];

  constructor(name: string) {
    this.#parameterName = `javax.servlet.jsp.jstl.fmt.${name}`;
    this.#attributeNames = SCOPE_NAMES.map((scope) => `${this.#parameterName}.${scope}`);
  }

  find(page: PageContext): unknown {
    let scope = PAGE_SCOPE;
    for (const name of this.#attributeNames) {
      const value = page.getAttribute(name, scope++);
      if (value !== null) return value;
    }
    return page.getServletContext().getInitParameter(this.#parameterName);
  }

  set(page: PageContext, value: unknown, scope: number): void {
    page.setAttribute(this.#attributeNames[scope - PAGE_SCOPE] ?? this.#parameterName, value, scope);
  }
}

export const SETTINGS = {
  locale: new Setting("locale"),
  fallbackLocale: new Setting("fallbackLocale"),
  bundle: new Setting("localizationContext"),
  timeZone: new Setting("timeZone"),
};

const localesByName = new BoundedCache(parseLocale);

/** Settings and attributes hold a locale or its name. Null for nothing. */
export function localeFrom(value: unknown): Locale | null {
  if (value === null || value instanceof Locale) return value;
  const name = toText(value).trim();
  return name === "" ? null : localesByName.get(name);
}

/** Settings and attributes hold a time zone or its id. Null for nothing. */
export function timeZoneFrom(value: unknown): TimeZone | null {
  if (value === null || value instanceof TimeZone) return value;
  const id = toText(plain(value)).trim();
  return id === "" ? null : TimeZone.getTimeZone(id);
}

/** What fmt:bundle or fmt:timeZone sets for its body. */
export interface Enclosure<Value> {
  readonly includedPath: unknown;
  readonly value: Value;
}

export function enclose<Value>(page: PageContext, value: Value): Enclosure<Value> {
  return { includedPath: includedPathOf(page), value };
}

/** As in a servlet container, such a value reaches into tag files but not into included pages. */
export function enclosingValue<Value>(page: PageContext, key: StateKey<Enclosure<Value>>): Value | null {
  const enclosure = page.enclosing(key);
  return enclosure !== null && enclosure.includedPath === includedPathOf(page) ? enclosure.value : null;
}

function includedPathOf(page: PageContext): unknown {
  return page.getRequest().getAttribute("javax.servlet.include.servlet_path");
}
