import { escapeHtml, Markup } from "../../values/markup.js";
import { toText } from "../../values/to-text.js";
import type { BindException } from "../mvc/bind-exception.js";
import type { ObjectError } from "../mvc/object-error.js";

interface Binding {
  readonly path: string;
  readonly expression: string | null;
  readonly value: unknown;
  readonly errors: BindException;
  /** Those that belong to the path. */
  readonly own: readonly ObjectError[];
  readonly escapes: boolean;
  messageOf(error: ObjectError): string;
}

/** The variable `status` within spring:bind. */
export class BindStatus {
  readonly #binding: Binding;

  /** @internal */
  constructor(binding: Binding) {
    this.#binding = binding;
  }

  getPath(): string {
    return this.#binding.path;
  }

  /** The path without the command's name, which is the name for the field. */
  getExpression(): string | null {
    return this.#binding.expression;
  }

  getValue(): unknown {
    const { value } = this.#binding;
    return typeof value === "string" ? this.#shown(value) : value;
  }

  getDisplayValue(): string | Markup {
    return this.#shown(toText(this.#binding.value ?? ""));
  }

  isError(): boolean {
    return this.#binding.own.length > 0;
  }

  getErrorCodes(): string[] {
    return this.#binding.own.map((error) => error.getCode() ?? "");
  }

  getErrorCode(): string {
    return this.getErrorCodes()[0] ?? "";
  }

  getErrorMessages(): (string | Markup)[] {
    return this.#messages().map((message) => this.#shown(message));
  }

  getErrorMessage(): string | Markup {
    return this.getErrorMessages()[0] ?? "";
  }

  getErrorMessagesAsString(delimiter: string): string | Markup {
    return this.#shown(this.#messages().join(delimiter));
  }

  getErrors(): BindException {
    return this.#binding.errors;
  }

  #messages(): string[] {
    return this.#binding.own.map(this.#binding.messageOf);
  }

  /** As markup, so that the page does not escape it a second time. */
  #shown(text: string): string | Markup {
    const html = this.#binding.escapes ? escapeHtml(text) : text;
    return html === text ? text : new Markup(html);
  }
}
