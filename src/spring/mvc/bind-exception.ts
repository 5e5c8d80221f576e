import { NestedNullError } from "../../beans/errors.js";
import { readPath } from "../../beans/read.js";
import { Exception, IllegalStateException } from "../../values/exceptions.js";
import { andThen, attempt, type MaybeAsync } from "../../values/maybe-async.js";
import type { Arguments } from "../container/messages.js";
import { bindingPath, withDot } from "../property-paths.js";
import { FieldError, fieldCodes, ObjectError } from "./object-error.js";

/** What follows an error's code: a default message, or arguments and a default message. */
export type Details = [defaultMessage?: string | null] | [args: Arguments, defaultMessage?: string | null];

/** A command and what is wrong with it. It is also Spring's `Errors` and `BindingResult`. */
export class BindException extends Exception {
  /** The command's name follows. */
  static readonly MODEL_KEY_PREFIX = "org.springframework.validation.BindingResult.";
  /** @internal Gives a field's value the form in which it is typed. */
  format: (field: string, value: unknown) => MaybeAsync<unknown> = (_field, value) => value;
  readonly #target: unknown;
  readonly #objectName: string;
  readonly #errors: ObjectError[] = [];
  readonly #outerPaths: string[] = [];
  #nestedPath = "";

  constructor(target: unknown, objectName: string) {
    super(`The command "${objectName}" has errors.`);
    this.#target = target;
    this.#objectName = objectName;
  }

  getTarget(): unknown {
    return this.#target;
  }

  getObjectName(): string {
    return this.#objectName;
  }

  /** What a view needs to show the form. */
  getModel(): Map<string, unknown> {
    const name = this.#objectName;
    return new Map([
      [name, this.#target],
      [BindException.MODEL_KEY_PREFIX + name, this],
    ]);
  }

  reject(code: string, ...details: Details): void {
    this.addError(new ObjectError(this.#objectName, [`${code}.${this.#objectName}`, code], ...inFull(details)));
  }

  rejectValue(field: string | null, code: string, ...details: Details): void {
    const path = this.#fullPath(field ?? "");
    if (path === "") {
      this.reject(code, ...details);
      return;
    }
    const value = this.#read(path);
    const codes = fieldCodes(code, this.#objectName, path);
    this.addError(new FieldError(path, value, false, this.#objectName, codes, ...inFull(details)));
  }

  addError(error: ObjectError): void {
    this.#errors.push(error);
  }

  addAllErrors(other: BindException): void {
    this.#errors.push(...other.getAllErrors());
  }

  getAllErrors(): ObjectError[] {
    return [...this.#errors];
  }

  getErrorCount(): number {
    return this.#errors.length;
  }

  hasErrors(): boolean {
    return this.#errors.length > 0;
  }

  getGlobalErrors(): ObjectError[] {
    return this.#errors.filter((error) => !(error instanceof FieldError));
  }

  getGlobalError(): ObjectError | null {
    return this.getGlobalErrors()[0] ?? null;
  }

  getGlobalErrorCount(): number {
    return this.getGlobalErrors().length;
  }

  hasGlobalErrors(): boolean {
    return this.getGlobalErrorCount() > 0;
  }

  /** A `*` at the end of the field stands for any rest. */
  getFieldErrors(field?: string): FieldError[] {
    const all = this.#errors.filter((error) => error instanceof FieldError);
    if (field === undefined) return all;
    const path = this.#fullPath(field);
    const start = path.endsWith("*") ? path.slice(0, -1) : undefined;
    return all.filter((error) =>
      start === undefined ? error.getField() === path : error.getField().startsWith(start),
    );
  }

  getFieldError(field?: string): FieldError | null {
    return this.getFieldErrors(field)[0] ?? null;
  }

  getFieldErrorCount(field?: string): number {
    return this.getFieldErrors(field).length;
  }

  hasFieldErrors(field?: string): boolean {
    return this.getFieldErrorCount(field) > 0;
  }

  /** What was typed, if that could not be bound; else the property. */
  getFieldValue(field: string): MaybeAsync<unknown> {
    const failure = this.getFieldErrors(field).find((error) => error.isBindingFailure());
    const path = this.#fullPath(field);
    return failure ? failure.getRejectedValue() : andThen(this.#read(path), (value) => this.format(path, value));
  }

  /** With a dot at its end, unless it is empty. */
  getNestedPath(): string {
    return this.#nestedPath;
  }

  setNestedPath(path: string | null): void {
    this.#outerPaths.length = 0;
    this.#nestedPath = withDot(path ?? "");
  }

  pushNestedPath(path: string): void {
    this.#outerPaths.push(this.#nestedPath);
    this.#nestedPath = withDot(this.#nestedPath + path);
  }

  popNestedPath(): void {
    const outer = this.#outerPaths.pop();
    if (outer === undefined) throw new IllegalStateException("No nested path has been pushed.");
    this.#nestedPath = outer;
  }

  #fullPath(field: string): string {
    return bindingPath((this.#nestedPath + field).replace(/\.$/, ""));
  }

  /** Binding fills in a missing nested bean, so a form may show its fields before it exists. */
  #read(path: string): MaybeAsync<unknown> {
    return attempt(
      () => readPath(this.#target, path),
      (error) => {
        if (error instanceof NestedNullError) return null;
        throw error;
      },
    );
  }
}

function inFull([first = null, second = null]: Details): [Arguments, string | null] {
  return typeof first === "string" ? [null, first] : [first, second];
}
