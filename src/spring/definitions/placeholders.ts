import type { Written } from "../../config/declaration.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Position } from "../../diagnostics/source-file.js";
import { readProperties } from "../../text/properties-file.js";
import { problems } from "../problems.js";
import { type Value, valuesIn } from "./definitions.js";
import { findPlaces, requirePlaces, type Site, splitNames } from "./locations.js";
import { readBean } from "./read-bean.js";
import type { Reading, SpringElement } from "./spring-element.js";

export const PLACEHOLDER_ELEMENT = "context:property-placeholder";

const CONFIGURER = /^org\.springframework\.[\w.]+\.(Property|PropertySources|Preferences)PlaceholderConfigurer$/;
const SETTINGS = `location locations properties fileEncoding order ignoreResourceNotFound ignoreUnresolvablePlaceholders
  systemPropertiesMode systemPropertiesModeName searchSystemEnvironment`.split(/\s+/);
const SETTINGS_BY_ATTRIBUTE = {
  location: "locations",
  "file-encoding": "fileEncoding",
  order: "order",
  "ignore-resource-not-found": "ignoreResourceNotFound",
  "ignore-unresolvable": "ignoreUnresolvablePlaceholders",
  "system-properties-mode": "systemPropertiesModeName",
};

/** The innermost one, so that a name may itself hold a placeholder. */
const PLACEHOLDER = /\$\{([^${}]*)\}/g;

export function isConfigurer(element: SpringElement): boolean {
  return element.name === PLACEHOLDER_ELEMENT || CONFIGURER.test(element.named("class")?.value ?? "");
}

/** The values of `${name}` in one context: those of its properties files, and the environment variables. */
export class Placeholders implements Reading {
  readonly #values = new Map<string, string>();
  #variables: "never" | "fallback" | "override" = "fallback";
  #unknown: "unconfigured" | "refused" | "ignored" = "unconfigured";

  constructor(readonly report: Report) {}

  /** Of two configurers that have a name, the first wins. */
  configure(element: SpringElement, site: Site): void {
    const settings = settingsOf(element.withReading(new Placeholders(ignoringWarnings(this.report))));
    const texts = (name: string) => textsIn(settings.get(name));
    const first = (name: string) => texts(name)[0]?.value.trim() ?? "";
    const locations = [...texts("location"), ...texts("locations")].flatMap(splitNames);
    const places = locations.flatMap(({ value, at }) => {
      const location = this.#fill(value, at, []);
      if (first("ignoreResourceNotFound") === "true") return findPlaces(location, site);
      return requirePlaces({ value: location, at }, site, this.report);
    });
    const values = new Map(pairsIn(settings.get("properties")));
    for (const { name, bytes } of places.flatMap(({ root, path }) => root.read(path) ?? [])) {
      for (const [key, { value }] of readProperties(name, bytes, this.report)) values.set(key, value);
    }
    for (const [key, value] of values) if (!this.#values.has(key)) this.#values.set(key, value);

    const mode = first("systemPropertiesModeName") + first("systemPropertiesMode");
    if (/OVERRIDE|2/.test(mode)) this.#variables = "override";
    if (/NEVER|0/.test(mode) || first("searchSystemEnvironment") === "false") this.#variables = "never";
    if (this.#unknown !== "refused") {
      this.#unknown = first("ignoreUnresolvablePlaceholders") === "true" ? "ignored" : "refused";
    }
  }

  expand(text: string, at: Position): string {
    if (this.#unknown !== "unconfigured") return this.#fill(text, at, []);
    for (const [placeholder] of text.matchAll(PLACEHOLDER)) {
      const message = `"${placeholder}" stays as it is, because this context has no PropertyPlaceholderConfigurer.`;
      this.report(problems.warning("unknown-placeholder", at, message));
    }
    return text;
  }

  #fill(text: string, at: Position, open: readonly string[]): string {
    const filled = text.replace(PLACEHOLDER, (placeholder, name: string) => {
      const value = open.includes(name) ? undefined : this.#valueOf(name);
      if (value !== undefined) return this.#fill(value, at, [...open, name]);
      if (this.#unknown === "ignored") return placeholder;
      const fault = open.includes(name) ? "refers to itself." : `has no value.${didYouMean(name, this.#values.keys())}`;
      this.report(problems.error("unknown-placeholder", at, `The placeholder "${name}" ${fault}`));
      return "";
    });
    return filled !== text && /\$\{[^}]*\$\{/.test(text) ? this.#fill(filled, at, open) : filled;
  }

  /** What follows a colon is the default. */
  #valueOf(name: string): string | undefined {
    const variable = this.#variables !== "never" && Object.hasOwn(process.env, name) ? process.env[name] : undefined;
    const value = (this.#variables === "override" ? variable : undefined) ?? this.#values.get(name) ?? variable;
    const colon = name.indexOf(":");
    return value ?? (colon < 0 ? undefined : (this.#valueOf(name.slice(0, colon)) ?? name.slice(colon + 1)));
  }
}

function ignoringWarnings(report: Report): Report {
  return (diagnostic) => diagnostic.severity === "error" && report(diagnostic);
}

function settingsOf(element: SpringElement): ReadonlyMap<string, Value> {
  if (element.name === PLACEHOLDER_ELEMENT) {
    element.allow(["id", ...Object.keys(SETTINGS_BY_ATTRIBUTE)]);
    const given = Object.entries(SETTINGS_BY_ATTRIBUTE).flatMap(([attribute, name]): [string, Value][] => {
      const written = element.attribute(attribute);
      return written ? [[name, { kind: "text", text: written.value, at: written.at }]] : [];
    });
    return new Map(given);
  }
  const { properties } = readBean(element, "", ({ at }) => void element.refuse("A configurer's parent", at));
  for (const [name, value] of properties) {
    if (!SETTINGS.includes(name)) element.refuse(`The configurer's property "${name}"`, value.at);
    if (valuesIn(value).some(({ kind }) => kind === "ref" || kind === "bean")) {
      element.refuse("A bean as a configurer's property", value.at);
    }
  }
  return properties;
}

function textsIn(value: Value | undefined): Written[] {
  const all = value ? valuesIn(value) : [];
  return all.flatMap((each) => (each.kind === "text" ? { value: each.text, at: each.at } : []));
}

function pairsIn(value: Value | undefined): [string, string][] {
  if (value?.kind === "map")
    return value.entries.map((pair) => pair.map((each) => textsIn(each)[0]?.value ?? "") as [string, string]);
  const written = readProperties("properties", Buffer.from(textsIn(value)[0]?.value ?? ""));
  return Array.from(written, ([key, property]) => [key, property.value]);
}
