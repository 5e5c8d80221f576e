import { type Position, SourceFile } from "../diagnostics/source-file.js";
import { IllegalStateException } from "../values/exceptions.js";
import { type Declaration, TRUE } from "./declaration.js";

const NOWHERE = new SourceFile("(code)", "").positionAt(0);

/** What the objects made from struts-config.xml share. Those from the file are frozen; those made in code are not. */
export class BaseConfig {
  readonly #attributes = new Map<string, string>();
  readonly #properties = new Map<string, string>();
  #declaration: Declaration | undefined;
  #frozen = false;

  /** A value from `<set-property key="…">`. */
  getProperty(key: string): string | null {
    return this.#properties.get(key) ?? null;
  }

  setProperty(key: string, value: string): void {
    this.requireUnfrozen();
    this.#properties.set(key, value);
  }

  /** @internal Undefined for an object that was made in code. */
  get declaration(): Declaration | undefined {
    return this.#declaration;
  }

  /** @internal Where an attribute or a property was written, or else where the element was. */
  positionOf(name = ""): Position {
    const { attributes, beanProperties, keyedProperties, element } = this.#declaration ?? {};
    const written = attributes?.get(name) ?? beanProperties?.get(name) ?? keyedProperties?.get(name);
    return written?.at ?? element?.position ?? NOWHERE;
  }

  /** @internal */
  declare(declaration: Declaration, fill: (value: string, attribute?: string) => string): void {
    this.#declaration = declaration;
    for (const [name, { value }] of declaration.attributes) this.#attributes.set(name, fill(value, name));
    for (const [key, { value }] of declaration.keyedProperties) this.#properties.set(key, fill(value));
  }

  freeze(): void {
    this.#frozen = true;
  }

  /** @internal */
  protected copySettings(from: BaseConfig): void {
    for (const [name, value] of from.#attributes) this.#attributes.set(name, value);
    for (const [key, value] of from.#properties) this.#properties.set(key, value);
  }

  /** @internal */
  protected setting(name: string): string | null {
    return this.#attributes.get(name) ?? null;
  }

  /** @internal */
  protected flagSetting(name: string, byDefault = false): boolean {
    const value = this.#attributes.get(name);
    return value === undefined ? byDefault : TRUE.test(value);
  }

  /** @internal */
  protected changeSetting(name: string, value: string | boolean | null): void {
    this.requireUnfrozen();
    if (value === null) this.#attributes.delete(name);
    else this.#attributes.set(name, String(value));
  }

  /** @internal */
  protected requireUnfrozen(): void {
    if (this.#frozen) throw new IllegalStateException("The configuration is frozen. Change a copy of it.");
  }
}
