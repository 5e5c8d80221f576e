/** What Struts' validator-rules.xml says about a rule. */
export interface CatalogueEntry {
  /** The module in this folder that exports it among its `rules`. */
  readonly family: Family;
  readonly method: string;
  readonly msg: string;
  readonly depends?: string;
  readonly jsFunctionName?: string;
  /** The variables that its built-in message shows, from `{1}` on. */
  readonly shows?: readonly string[];
}

export type Family =
  | "text"
  | "mask"
  | "numbers"
  | "local-numbers"
  | "dates"
  | "email"
  | "url"
  | "credit-card"
  | "required-if"
  | "valid-when";

const range = (method: string, depends: string): CatalogueEntry => ({
  family: "numbers",
  method,
  msg: "errors.range",
  depends,
  shows: ["min", "max"],
});

const CATALOGUE = {
  required: { family: "text", method: "validateRequired", msg: "errors.required" },
  requiredif: { family: "required-if", method: "validateRequiredIf", msg: "errors.required" },
  validwhen: { family: "valid-when", method: "validateValidWhen", msg: "errors.required" },
  minlength: { family: "text", method: "validateMinLength", msg: "errors.minlength", shows: ["minlength"] },
  maxlength: { family: "text", method: "validateMaxLength", msg: "errors.maxlength", shows: ["maxlength"] },
  mask: { family: "mask", method: "validateMask", msg: "errors.invalid" },
  byte: { family: "numbers", method: "validateByte", msg: "errors.byte", jsFunctionName: "ByteValidations" },
  short: { family: "numbers", method: "validateShort", msg: "errors.short", jsFunctionName: "ShortValidations" },
  integer: {
    family: "numbers",
    method: "validateInteger",
    msg: "errors.integer",
    jsFunctionName: "IntegerValidations",
  },
  long: { family: "numbers", method: "validateLong", msg: "errors.long" },
  float: { family: "numbers", method: "validateFloat", msg: "errors.float", jsFunctionName: "FloatValidations" },
  double: { family: "numbers", method: "validateDouble", msg: "errors.double" },
  byteLocale: { family: "local-numbers", method: "validateByteLocale", msg: "errors.byte" },
  shortLocale: { family: "local-numbers", method: "validateShortLocale", msg: "errors.short" },
  integerLocale: { family: "local-numbers", method: "validateIntegerLocale", msg: "errors.integer" },
  longLocale: { family: "local-numbers", method: "validateLongLocale", msg: "errors.long" },
  floatLocale: { family: "local-numbers", method: "validateFloatLocale", msg: "errors.float" },
  doubleLocale: { family: "local-numbers", method: "validateDoubleLocale", msg: "errors.double" },
  date: { family: "dates", method: "validateDate", msg: "errors.date", jsFunctionName: "DateValidations" },
  intRange: range("validateIntRange", "integer"),
  longRange: range("validateLongRange", "long"),
  floatRange: range("validateFloatRange", "float"),
  doubleRange: range("validateDoubleRange", "double"),
  creditCard: { family: "credit-card", method: "validateCreditCard", msg: "errors.creditcard" },
  email: { family: "email", method: "validateEmail", msg: "errors.email" },
  url: { family: "url", method: "validateUrl", msg: "errors.url" },
} satisfies Record<string, CatalogueEntry>;

export type RuleName = keyof typeof CATALOGUE;

export const RULE_NAMES = Object.keys(CATALOGUE) as RuleName[];

export function entryOf(name: RuleName): CatalogueEntry {
  return CATALOGUE[name];
}

/** For the keys that an application's bundle lacks. */
export const BUILT_IN_MESSAGES: ReadonlyMap<string, string> = new Map([
  ["errors.required", "{0} is required."],
  ["errors.minlength", "{0} must have at least {1} characters."],
  ["errors.maxlength", "{0} must have at most {1} characters."],
  ["errors.invalid", "{0} is not valid."],
  ["errors.byte", "{0} must be a whole number from -128 to 127."],
  ["errors.short", "{0} must be a whole number from -32768 to 32767."],
  ["errors.integer", "{0} must be a whole number."],
  ["errors.long", "{0} must be a whole number."],
  ["errors.float", "{0} must be a number."],
  ["errors.double", "{0} must be a number."],
  ["errors.date", "{0} must be a date."],
  ["errors.range", "{0} must be from {1} to {2}."],
  ["errors.creditcard", "{0} must be a credit card number."],
  ["errors.email", "{0} must be an email address."],
  ["errors.url", "{0} must be a web address."],
]);
