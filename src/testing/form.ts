import type { Element } from "domhandler";
import { type Body, type Entry, multipart, urlEncoded } from "./body.js";
import { type Control, controlsOf, type FieldValue, setValue } from "./controls.js";
import { findNamed, select, visibleText } from "./html.js";
import type { Page } from "./page.js";

export type { FieldValue };

interface Navigation {
  resolve(reference: string | undefined): URL;
  open(url: URL, body?: Body): Promise<Page>;
}

const SUBMIT_BUTTONS = ":is(button:not([type]), [type=submit i], input[type=image i]):not([disabled])";

/** A form on a page, holding what the page put into it until it is filled in. */
export class Form {
  readonly #element: Element;
  readonly #charset: string;
  readonly #navigation: Navigation;
  readonly #controls: readonly Control[];

  /** @internal */
  constructor(element: Element, charset: string, navigation: Navigation) {
    this.#element = element;
    this.#charset = charset;
    this.#navigation = navigation;
    this.#controls = controlsOf(element);
  }

  /** The first value that a field would send, or null if it would send none. */
  value(name: string): string | null {
    const [value] = this.#named(name).flatMap(({ values }) => values);
    return value instanceof File ? value.name : (value ?? null);
  }

  /** By the fields' names. A checkbox takes a boolean, and an option goes by its value or its text. */
  fill(values: Readonly<Record<string, FieldValue>>): this {
    for (const [name, value] of Object.entries(values)) setValue(this.#named(name), value);
    return this;
  }

  /** Presses the button that has this text or name; by default the first, as the Enter key does. */
  async submit(button?: string): Promise<Page> {
    const buttons = select(SUBMIT_BUTTONS, this.#element);
    const pressed = button === undefined ? buttons[0] : findNamed("button", button, buttons, namesOfButton);
    const { method = "get", enctype, action } = this.#element.attribs;
    const url = this.#navigation.resolve(pressed?.attribs.formaction ?? action);
    const fields = this.#controls.flatMap(({ name, values }) => values.map((value): Entry => [name, withCrLf(value)]));
    const entries = [...fields, ...entriesOfButton(pressed)];
    if (method.toLowerCase() !== "post") {
      url.search = urlEncoded(entries, this.#charset).bytes.toString();
      return this.#navigation.open(url);
    }
    const encode = enctype?.toLowerCase() === "multipart/form-data" ? multipart : urlEncoded;
    return this.#navigation.open(url, await encode(entries, this.#charset));
  }

  #named(name: string): Control[] {
    const elements = this.#controls.map(({ element }) => element);
    const { attribs } = findNamed("field", name, elements, (element) => [element.attribs.name]);
    return this.#controls.filter((control) => control.name === attribs.name);
  }
}

function namesOfButton(button: Element): (string | undefined)[] {
  const { value, name, alt } = button.attribs;
  return [visibleText(button), value, button.attribs["aria-label"], alt, name];
}

function entriesOfButton(button: Element | undefined): Entry[] {
  const { name, type, value = "" } = button?.attribs ?? {};
  if (name === undefined) return [];
  return type?.toLowerCase() === "image" ? ["x", "y"].map((axis) => [`${name}.${axis}`, "0"]) : [[name, value]];
}

function withCrLf(value: string | File): string | File {
  return typeof value === "string" ? value.replace(/\r?\n/g, "\r\n") : value;
}
