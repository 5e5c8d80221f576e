/** What the server tells the browser about one field that has a rule. */
export interface FieldDescription {
  /** The control's name; `lines[].price` stands for those of all rows. */
  readonly key: string;
  readonly list: string | null;
  readonly message: string;
  readonly vars: Readonly<Record<string, string | null>>;
  /** Each variable's `var-jstype`, where it has one. */
  readonly types: Readonly<Record<string, string>>;
}

export interface FormDescription {
  /** Begins the names of the functions that list its fields: `loginForm_required`. */
  readonly name: string;
  readonly stopOnFirstError: boolean;
  /** For each rule, the global function that applies it, and the name of its list of fields. */
  readonly rules: readonly (readonly [method: string, list: string])[];
}

/** A standard rule under one of its names. */
export interface RuleDescription {
  readonly rule: string;
  readonly method: string;
  readonly list: string;
}

/** The one global of our own. All others have the names that Struts' scripts gave them. */
export const RUNTIME = "kingpostValidator";
