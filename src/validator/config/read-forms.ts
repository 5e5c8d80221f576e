import type { AttributeReader } from "../../config/attribute-reader.js";
import { problems } from "../../config/problems.js";
import type { XmlElement } from "../../config/xml-element.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Field } from "./field.js";
import { Form } from "./form.js";
import { type Constants, readField } from "./read-field.js";
import { localeKeys } from "./validator-resources.js";

type Forms = ReadonlyMap<string, Form>;

/** Gives each locale all its forms: its own, laid over those of the locale that it refines. */
export function readFormsets(
  elements: readonly XmlElement[],
  globals: Constants,
  reader: AttributeReader,
): Map<string, Forms> {
  const byLocale = new Map<string, XmlElement[]>([["", []]]);
  for (const element of elements) {
    reader.allowChildren(element, ["constant", "form"]);
    const key = localeOfFormset(element, reader);
    byLocale.set(key, [...(byLocale.get(key) ?? []), element]);
  }
  const formsets = new Map<string, Forms>();
  for (const key of [...byLocale.keys()].sort()) {
    const general = localeKeys(...key.split("_")).find((candidate) => formsets.has(candidate)) ?? "";
    const locale = new LocaleReader(byLocale.get(key) ?? [], formsets.get(general) ?? new Map(), globals, reader);
    formsets.set(key, locale.readForms());
  }
  return formsets;
}

export function readConstants(owners: readonly XmlElement[], reader: AttributeReader): [string, string][] {
  const constants = owners.flatMap((owner) => owner.childrenNamed("constant"));
  return constants.map((each) => [reader.childText(each, "constant-name"), each.childText("constant-value") ?? ""]);
}

function localeOfFormset(element: XmlElement, { report }: AttributeReader): string {
  const [language, country, variant] = ["language", "country", "variant"].map((name) => element.attribute(name));
  if ((country && !language) || (variant && !country)) {
    const message = "A <formset> with a country needs a language, and one with a variant needs both.";
    report(problems.error("missing-setting", element.position, message));
  }
  return [language, country, variant].filter(Boolean).join("_");
}

class LocaleReader {
  readonly #elements = new Map<string, XmlElement>();
  /** Null while the form is being read. */
  readonly #forms = new Map<string, Form | null>();
  readonly #constants: Constants;

  constructor(
    formsets: readonly XmlElement[],
    private readonly general: Forms,
    globals: Constants,
    private readonly reader: AttributeReader,
  ) {
    // Within a locale, the first of a name wins.
    const own = new Map(readConstants(formsets, reader).reverse());
    this.#constants = (name) => own.get(name) ?? globals(name);
    for (const element of formsets.flatMap((formset) => formset.childrenNamed("form"))) this.#declare(element);
  }

  readForms(): Forms {
    const forms = new Map(this.general);
    for (const [name, element] of this.#elements) forms.set(name, this.#form(name, element));
    return forms;
  }

  #declare(element: XmlElement): void {
    this.reader.allowChildren(element, ["field"]);
    const name = this.reader.requiredAttribute(element, "name");
    const first = this.#elements.get(name)?.position;
    if (first === undefined) return void this.#elements.set(name, element);
    const message = `The form "${name}" is ignored here, because ${first.source.name}:${first.line} declares it first.`;
    this.reader.report(problems.warning("repeated-declaration", element.position, message));
  }

  #form(name: string, element: XmlElement): Form {
    const known = this.#forms.get(name);
    if (known) return known;
    this.#forms.set(name, null);
    const declared = element.childrenNamed("field").map((field) => readField(field, this.#constants, this.reader));
    const own = overlay(this.general.get(name)?.fields ?? [], declared);
    const inherited = this.#parentOf(element)?.fields ?? [];
    const form = new Form(name, [...without(inherited, own), ...own], element);
    this.#forms.set(name, form);
    return form;
  }

  #parentOf(child: XmlElement): Form | undefined {
    const name = child.attribute("extends");
    if (name === undefined) return undefined;
    const at = child.positionOf("extends");
    if (this.#forms.get(name) === null) {
      this.reader.report(problems.error("circular-extends", at, `Extending "${name}" leads back to this <form>.`));
      return undefined;
    }
    const element = this.#elements.get(name);
    const parent = element ? this.#form(name, element) : this.general.get(name);
    if (parent === undefined) {
      const hint = didYouMean(name, [...this.#elements.keys(), ...this.general.keys()]);
      this.reader.report(problems.warning("unknown-reference", at, `There is no <form> "${name}" to extend.${hint}`));
    }
    return parent;
  }
}

/** A locale's field takes the place of the general one with its key. The others follow. */
function overlay(general: readonly Field[], own: readonly Field[]): Field[] {
  const inPlace = general.map((field) => own.findLast((each) => each.getKey() === field.getKey()) ?? field);
  return [...new Set([...inPlace, ...own])];
}

function without(fields: readonly Field[], others: readonly Field[]): Field[] {
  const keys = new Set(others.map((field) => field.getKey()));
  return fields.filter((field) => !keys.has(field.getKey()));
}
