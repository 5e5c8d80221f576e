import type { Limits } from "../app/settings.js";
import type { ConversionOptions } from "../beans/convert.js";
import { ConversionError, PropertyPathError } from "../beans/errors.js";
import { INFERRED, type PropertyType } from "../beans/property-type.js";
import { isOutOfBounds } from "../beans/trusted-guide.js";
import { type Held, walk } from "../beans/walk.js";
import type { FormFile } from "../http/form-file.js";
import { HttpError, limitExceeded } from "../http/http-error.js";
import type { HttpRequest } from "../http/request.js";
import { andThen, forEachInTurn, type MaybeAsync, resume } from "../values/maybe-async.js";
import { ActionErrors, ActionMessage } from "./action-messages.js";
import { assign, fromFiles, fromNothing, fromTexts, type Source } from "./assignment.js";
import { BindingGuide } from "./binding-guide.js";
import { type FieldName, fieldNameOf } from "./field-name.js";
import { keepTypedText } from "./typed-text.js";

/** Its values name the fields to clear if the request lacks them: browsers send nothing for an unticked box. */
export const CLEAR_PARAMETER = "kingpost.clear";

export interface PopulateOptions {
  /** A mapping's `prefix` and `suffix` select the parameters, and are cut off their names. */
  readonly prefix?: string | null;
  readonly suffix?: string | null;
  readonly files?: ReadonlyMap<string, readonly FormFile[]>;
  readonly limits: Pick<Limits, "depth" | "index" | "growth">;
  readonly convertNull?: boolean;
  /** The setting of that name. */
  readonly conversionErrors?: boolean;
  /** Converts a field's text in a way of its own, or gives undefined to leave it to the usual one. */
  edit?(field: string, text: string, type: PropertyType): MaybeAsync<unknown>;
}

/** Sets a form's properties from a request. Gives the errors of the fields whose text could not be converted. */
export function populate(
  form: object,
  request: HttpRequest,
  options: PopulateOptions,
): MaybeAsync<ActionErrors | null> {
  return new Binding(form, request, options).run();
}

/** For `BeanUtils.populate`, whose names often come from a request too. */
export function bindValues(
  bean: object,
  values: ReadonlyMap<string, string[]>,
  options: PopulateOptions,
): MaybeAsync<ActionErrors | null> {
  const parameters: ParameterSource = {
    getParameterNames: () => Array.from(values.keys()),
    getParameterValues: (name) => values.get(name) ?? null,
    getAttribute: () => null,
    setAttribute: () => undefined,
  };
  return new Binding(bean, parameters, options).run();
}

/** Refuses what `populate` would refuse by its name alone, before a `reset` that sizes lists from names sees it. */
export function checkLimits(form: object, request: HttpRequest, options: PopulateOptions): void {
  const binding = new Binding(form, request, options);
  for (const parameter of request.getParameterNames()) binding.targetOf(parameter);
  for (const parameter of options.files?.keys() ?? []) binding.targetOf(parameter);
}

type ParameterSource = Pick<HttpRequest, "getParameterNames" | "getParameterValues" | "getAttribute" | "setAttribute">;

class Binding {
  readonly #guide: BindingGuide;
  readonly #root: Held;
  readonly #conversion: ConversionOptions;
  #errors: ActionErrors | null = null;

  constructor(
    private readonly form: object,
    private readonly request: ParameterSource,
    private readonly options: PopulateOptions,
  ) {
    this.#guide = new BindingGuide(options.limits.growth);
    this.#root = { value: form, type: INFERRED };
    this.#conversion = { convertNull: options.convertNull, lenient: options.conversionErrors === false };
  }

  run(): MaybeAsync<ActionErrors | null> {
    const names = this.request.getParameterNames();
    const files = Array.from(this.options.files ?? []);
    const cleared = forEachInTurn(this.#absentFields(names), (name) => this.#bind(name, fromNothing));
    const texts = andThen(cleared, () => forEachInTurn(names, (name) => this.#bindTexts(name)));
    const all = andThen(texts, () => forEachInTurn(files, ([name, each]) => this.#bind(name, fromFiles(each))));
    return andThen(all, () => this.#errors);
  }

  /** Refuses a bad name only if it is meant for the form: other parameters are free to have any name. */
  targetOf(parameter: string): FieldName | null {
    const field = this.#fieldOf(parameter);
    if (field === null) return null;
    const target = fieldNameOf(field);
    if (target.head === "") return null;
    const { depth, index } = this.options.limits;
    const { path, highestIndex } = target;
    if (path.length > 0 && path.length <= depth && highestIndex <= index) return target;
    if (this.#guide.propertyOf(this.#root, target.head) === null) return null;
    if (path.length === 0) throw refusal(field, "Its name is not a property path.");
    throw path.length > depth ? limitExceeded(400, "depth", depth) : limitExceeded(400, "index", index);
  }

  #fieldOf(parameter: string): string | null {
    const { prefix, suffix } = this.options;
    if (!prefix && !suffix) return parameter;
    if (!parameter.startsWith(prefix ?? "") || !parameter.endsWith(suffix ?? "")) return null;
    return parameter.slice(prefix?.length, parameter.length - (suffix?.length ?? 0));
  }

  #absentFields(present: readonly string[]): string[] {
    const marked = this.request.getParameterValues(CLEAR_PARAMETER);
    if (!marked) return [];
    const absent = new Set(marked);
    for (const name of present) absent.delete(name);
    return Array.from(absent);
  }

  #bindTexts(parameter: string): MaybeAsync<unknown> {
    const texts = this.request.getParameterValues(parameter);
    if (!texts?.length || parameter === CLEAR_PARAMETER) return;
    const usual = fromTexts(texts, this.#conversion);
    return this.#bind(parameter, this.options.edit ? this.#edited(parameter, texts[0] ?? "", usual) : usual);
  }

  #edited(parameter: string, text: string, usual: Source): Source {
    return (type, isMapEntry) =>
      andThen(this.options.edit?.(parameter, text, type), (own) => (own === undefined ? usual(type, isMapEntry) : own));
  }

  #bind(parameter: string, source: Source): MaybeAsync<unknown> {
    const target = this.targetOf(parameter);
    if (target === null) return;
    try {
      const slot = walk(this.form, target.path, this.#guide);
      const done =
        slot instanceof Promise
          ? resume(slot, assign, source, target.endsWithKey)
          : assign(slot, source, target.endsWithKey);
      return done instanceof Promise ? this.#failLater(parameter, target.text, done) : undefined;
    } catch (error) {
      return this.#fail(parameter, target.text, error);
    }
  }

  #failLater(parameter: string, field: string, work: Promise<unknown>): Promise<unknown> {
    return work.catch((error) => this.#fail(parameter, field, error));
  }

  #fail(parameter: string, field: string, error: unknown): void {
    if (error instanceof PropertyPathError) throw refusal(field, error.message);
    if (isOutOfBounds(error)) throw refusal(field, "The index is outside the list.");
    if (!(error instanceof ConversionError)) throw error;
    const message = new ActionMessage("errors.conversion", field, error.text, error.expected);
    this.#errors ??= new ActionErrors();
    this.#errors.add(field, message.withDefaultText("{0} must be {2}."));
    for (const name of [field, parameter]) keepTypedText(this.request, name, error.text);
  }
}

function refusal(field: string, reason: string): HttpError {
  return new HttpError(400, `The parameter "${field.slice(0, 200)}" does not fit the form. ${reason}`);
}
