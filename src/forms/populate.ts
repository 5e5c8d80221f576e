import type { Limits } from "../app/settings.js";
import { ConversionError, PropertyPathError } from "../beans/errors.js";
import { leadingName, type PropertyPath, parsePath } from "../beans/property-path.js";
import { INFERRED } from "../beans/property-type.js";
import { isOutOfBounds } from "../beans/trusted-guide.js";
import { walk } from "../beans/walk.js";
import type { FormFile } from "../http/form-file.js";
import { HttpError, limitExceeded } from "../http/http-error.js";
import type { HttpRequest } from "../http/request.js";
import { andThen, forEachInTurn, type MaybeAsync } from "../values/maybe-async.js";
import { ActionErrors, ActionMessage } from "./action-messages.js";
import { assign, fromFiles, fromNothing, fromTexts, type Source } from "./assignment.js";
import { BindingGuide } from "./binding-guide.js";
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
  for (const parameter of [...request.getParameterNames(), ...(options.files?.keys() ?? [])]) {
    if (parameter.includes("[")) binding.targetOf(parameter);
  }
}

type ParameterSource = Pick<HttpRequest, "getParameterNames" | "getParameterValues" | "getAttribute" | "setAttribute">;

interface Target {
  /** The parameter's name without prefix and suffix. */
  readonly field: string;
  readonly path: PropertyPath;
}

class Binding {
  readonly #guide: BindingGuide;
  #errors: ActionErrors | null = null;

  constructor(
    private readonly form: object,
    private readonly request: ParameterSource,
    private readonly options: PopulateOptions,
  ) {
    this.#guide = new BindingGuide(options.limits.growth);
  }

  run(): MaybeAsync<ActionErrors | null> {
    const names = this.request.getParameterNames();
    const files = Array.from(this.options.files ?? []);
    const cleared = forEachInTurn(this.#absentFields(names), (name) => this.#bind(name, () => fromNothing));
    const texts = andThen(cleared, () => forEachInTurn(names, (name) => this.#bindTexts(name)));
    const all = andThen(texts, () => forEachInTurn(files, ([name, each]) => this.#bind(name, () => fromFiles(each))));
    return andThen(all, () => this.#errors);
  }

  /** Null for a parameter that is not meant for the form; those are free to have any name. */
  targetOf(parameter: string): Target | null {
    const field = this.#fieldOf(parameter);
    if (field === null) return null;
    const name = leadingName(field);
    if (name === "" || this.#guide.propertyOf({ value: this.form, type: INFERRED }, name) === null) return null;

    const { depth, index } = this.options.limits;
    const path = parseOrRefuse(field);
    if (path.length > depth) throw limitExceeded(400, "depth", depth);
    if (path.some(({ subscript }) => typeof subscript === "number" && subscript > index)) {
      throw limitExceeded(400, "index", index);
    }
    return { field, path };
  }

  #fieldOf(parameter: string): string | null {
    const prefix = this.options.prefix ?? "";
    const suffix = this.options.suffix ?? "";
    if (!parameter.startsWith(prefix) || !parameter.endsWith(suffix) || parameter === CLEAR_PARAMETER) return null;
    const field = parameter.slice(prefix.length, parameter.length - suffix.length);
    return field.startsWith("org.apache.struts.") ? null : field;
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
    if (!texts?.length) return;
    const conversion = { convertNull: this.options.convertNull, lenient: this.options.conversionErrors === false };
    return this.#bind(parameter, (isMapEntry) => fromTexts(texts, conversion, isMapEntry));
  }

  #bind(parameter: string, sourceFor: (isMapEntry: boolean) => Source): MaybeAsync<unknown> {
    const target = this.targetOf(parameter);
    if (target === null) return;
    const hasKey = typeof target.path.at(-1)?.subscript === "string";
    const fail = (error: unknown): void => this.#fail(parameter, target.field, error);
    try {
      const done = andThen(walk(this.form, target.path, this.#guide), (slot) =>
        assign(slot, sourceFor(hasKey && slot?.subscript === undefined)),
      );
      return done instanceof Promise ? done.catch(fail) : undefined;
    } catch (error) {
      return fail(error);
    }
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

function parseOrRefuse(field: string): PropertyPath {
  try {
    return parsePath(field);
  } catch (error) {
    throw error instanceof PropertyPathError ? refusal(field, "Its name is not a property path.") : error;
  }
}

function refusal(field: string, reason: string): HttpError {
  return new HttpError(400, `The parameter "${field.slice(0, 200)}" does not fit the form. ${reason}`);
}
