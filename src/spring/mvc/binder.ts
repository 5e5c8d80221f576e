import { environmentOf } from "../../app/environment.js";
import type { AnyClass } from "../../beans/declarations.js";
import { ConversionError } from "../../beans/errors.js";
import { builtInType, builtInTypeNames } from "../../beans/java-type-names.js";
import { isNumeric, isScalar, type PropertyType, typeOfValue } from "../../beans/property-type.js";
import { SCALARS } from "../../beans/scalars.js";
import { bindValues, CLEAR_PARAMETER } from "../../forms/populate.js";
import type { HttpRequest } from "../../http/request.js";
import { className } from "../../values/class-names.js";
import { andThen, attempt, type MaybeAsync } from "../../values/maybe-async.js";
import { resolvable } from "../container/messages.js";
import { bindingPath, matchesAny, withoutSubscripts } from "../property-paths.js";
import { BindException } from "./bind-exception.js";
import type { PropertyEditorSupport } from "./editors.js";
import { FieldError, fieldCodes } from "./object-error.js";

interface Registration {
  readonly type: AnyClass<unknown> | null;
  readonly field: string | null;
  readonly editor: PropertyEditorSupport;
}

/** Fills a command from a request, through the binder of forms and so within its limits. */
export class ServletRequestDataBinder {
  readonly #errors: BindException;
  readonly #editors: Registration[] = [];
  /** Of the fields that have been bound. */
  readonly #types = new Map<string, PropertyType>();
  #allowed: readonly string[] = [];
  #disallowed: readonly string[] = [];
  #required: readonly string[] = [];

  constructor(target: object, objectName = "target") {
    this.#errors = new BindException(target, objectName);
    this.#errors.format = (field, value) => {
      const editor = this.#editorFor(field, typeOfValue(value));
      return editor ? andThen(editor.setValue(value), () => editor.getAsText()) : value;
    };
  }

  getBindingResult(): BindException {
    return this.#errors;
  }

  /** In these names, `*` is any text. */
  setAllowedFields(fields: readonly string[]): void {
    this.#allowed = fields;
  }

  setDisallowedFields(fields: readonly string[]): void {
    this.#disallowed = fields;
  }

  setRequiredFields(fields: readonly string[]): void {
    this.#required = fields.map(bindingPath);
  }

  /** For the properties of a class, or for one field. */
  registerCustomEditor(
    type: AnyClass<unknown> | null,
    ...rest: [editor: PropertyEditorSupport] | [field: string | null, editor: PropertyEditorSupport]
  ): void {
    const [field, editor] = rest.length === 1 ? [null, rest[0]] : rest;
    this.#editors.unshift({ type, field: field && bindingPath(field), editor });
  }

  async bind(request: HttpRequest): Promise<void> {
    const values = this.#valuesIn(request);
    for (const field of this.#required.filter((name) => !values.get(name)?.[0]?.trim())) {
      this.#fail(field, "required", "", "{0} is required.");
      values.delete(field);
    }
    const failures = await bindValues(Object(this.#errors.getTarget()), values, {
      limits: environmentOf(request.getServletContext()).settings.limits,
      convertNull: true,
      edit: (field, text, type) => this.#edit(field, text, type),
    });
    for (const field of failures?.properties() ?? []) {
      const [, text, expected] = failures?.get(field)[0]?.getValues() ?? [];
      this.#fail(field, "typeMismatch", text, "{0} must be {1}.", expected);
    }
  }

  /** `_name` marks a field, such as a checkbox, that is to be cleared if the request lacks it. */
  #valuesIn(request: HttpRequest): Map<string, string[]> {
    const isAllowed = (field: string) =>
      (this.#allowed.length === 0 || matchesAny(field, this.#allowed)) && !matchesAny(field, this.#disallowed);
    const values = new Map(Array.from(request.getParameterMap(), ([name, texts]) => [bindingPath(name), texts]));
    const marked = [...values.keys()].flatMap((name) => (name.startsWith("_") ? name.slice(1) : []));
    const cleared = [...marked, ...(values.get(CLEAR_PARAMETER) ?? [])].filter(isAllowed);
    return new Map([...values].filter(([field]) => isAllowed(field))).set(CLEAR_PARAMETER, cleared);
  }

  #edit(field: string, text: string, type: PropertyType): MaybeAsync<unknown> {
    this.#types.set(field, type);
    const editor = this.#editorFor(field, type);
    if (editor) {
      return attempt(
        () => andThen(editor.setAsText(text), () => editor.getValue() ?? null),
        (cause) => {
          throw new ConversionError(text, type.kind === "Date" ? "a date" : "a valid value", cause);
        },
      );
    }
    // Struts makes it zero.
    if (isNumeric(type) && !type.nullable && text.trim() === "")
      throw new ConversionError(text, SCALARS[type.kind].expected);
    return undefined;
  }

  #editorFor(field: string, type: PropertyType): PropertyEditorSupport | undefined {
    const byField = this.#editors.find((each) => each.field === field || each.field === withoutSubscripts(field));
    return (byField ?? this.#editors.find((each) => each.field === null && isOfClass(type, each.type)))?.editor;
  }

  #fail(field: string, code: string, text: unknown, defaultMessage: string, ...more: unknown[]): void {
    const name = this.#errors.getObjectName();
    const type = this.#types.get(field);
    const label = resolvable([`${name}.${field}`, field], null, field);
    const codes = fieldCodes(code, name, field, type && javaNameOf(type));
    this.#errors.addError(new FieldError(field, text, true, name, codes, [label, ...more], defaultMessage));
  }
}

function isOfClass(type: PropertyType, editorType: AnyClass<unknown> | null): boolean {
  if (editorType === null) return false;
  if (type.kind === "bean") return type.type === editorType || type.type.prototype instanceof editorType;
  const named = builtInType(className(editorType)) ?? builtInType(`java.lang.${editorType.name}`);
  return type.kind === (named?.kind ?? editorType.name);
}

function javaNameOf(type: PropertyType): string | undefined {
  if (!isScalar(type)) return type.kind === "bean" ? className(type.type) : undefined;
  const names = builtInTypeNames().filter((name) => builtInType(name)?.kind === type.kind);
  return names.find((name) => name.includes(".") === type.nullable) ?? names[0];
}
