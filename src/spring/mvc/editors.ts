import type { DateFormat } from "../../text/date-format.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { toText } from "../../values/to-text.js";

/** Turns a field's text into a value and back. An error from `setAsText` is a `typeMismatch` of the field. */
export class PropertyEditorSupport {
  #value: unknown = null;

  getValue(): unknown {
    return this.#value;
  }

  setValue(value: unknown): MaybeAsync<void> {
    this.#value = value;
  }

  getAsText(): MaybeAsync<string | null> {
    return this.#value === null ? null : toText(this.#value);
  }

  setAsText(text: string): MaybeAsync<void> {
    return this.setValue(text);
  }
}

export class CustomDateEditor extends PropertyEditorSupport {
  constructor(
    private readonly format: DateFormat,
    private readonly allowsEmpty: boolean,
  ) {
    super();
  }

  override getAsText(): string {
    const date = this.getValue();
    return date instanceof Date ? this.format.format(date) : "";
  }

  override setAsText(text: string): MaybeAsync<void> {
    return this.setValue(this.allowsEmpty && text.trim() === "" ? null : this.format.parse(text));
  }
}

export class StringTrimmerEditor extends PropertyEditorSupport {
  constructor(private readonly emptyAsNull: boolean) {
    super();
  }

  override setAsText(text: string): MaybeAsync<void> {
    return this.setValue(this.emptyAsNull && text.trim() === "" ? null : text.trim());
  }
}
