import type { Locale } from "../../text/locale.js";
import type { Form } from "./form.js";
import type { ValidatorAction } from "./validator-action.js";

/** The rules and forms of one module. */
export class ValidatorResources {
  /** @internal */
  constructor(
    /** @internal */
    readonly actions: ReadonlyMap<string, ValidatorAction>,
    /** @internal The forms by name, for each locale that has a `<formset>`: "", "de", "de_CH". */
    readonly formsets: ReadonlyMap<string, ReadonlyMap<string, Form>>,
  ) {}

  getForm(locale: Locale, name: string): Form | null {
    const keys =
      this.formsets.size === 1 ? [""] : localeKeys(locale.getLanguage(), locale.getCountry(), locale.getVariant());
    for (const key of keys) {
      const forms = this.formsets.get(key);
      if (forms) return forms.get(name) ?? null;
    }
    return null;
  }

  getValidatorAction(name: string): ValidatorAction | null {
    return this.actions.get(name) ?? null;
  }

  getValidatorActions(): Map<string, ValidatorAction> {
    return new Map(this.actions);
  }

  /** @internal */
  forms(): Set<Form> {
    return new Set([...this.formsets.values()].flatMap((forms) => [...forms.values()]));
  }

  /** @internal The rules that these names call for, each after those that it depends on. */
  rulesInOrder(names: readonly string[]): ValidatorAction[] {
    const seen = new Set<string>();
    const visit = (name: string): ValidatorAction[] => {
      const action = this.actions.get(name);
      if (action === undefined || seen.has(name)) return [];
      seen.add(name);
      return [...action.declaration.depends.flatMap(visit), action];
    };
    return names.flatMap(visit);
  }
}

/** From the most exact to the most general. */
export function localeKeys(...parts: readonly string[]): string[] {
  const given = parts.filter((part) => part !== "");
  return [...given.map((_, dropped) => given.slice(0, given.length - dropped).join("_")), ""];
}
