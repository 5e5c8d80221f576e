import { Allowance } from "../rules/mask/allowance.js";
import { type Check, inRow, type Rule, VariableError } from "../rules/rule.js";
import { announce, type Control, controlsOf, type Failure, type HtmlForm, sentValues, showErrors } from "./dom.js";
import { type Entry, variableText } from "./field-lists.js";

type Controls = ReadonlyMap<string, readonly Control[]>;

/**
 * Checks the fields that have a rule, and shows the messages of those that fail. Wherever the
 * browser cannot tell what the server would see, the field passes, and the server decides.
 */
export function applyRule(rule: Rule, entries: readonly Entry[], form: HtmlForm): boolean {
  const controls = controlsOf(form);
  const byField = entries.map((entry) => failuresOf(rule, entry, controls));
  if (byField.flat().length === 0) return true;
  if (announce(form, byField.flat())) {
    // The rows of a list share one message, so the alert has it once.
    const shown = byField.flatMap((failures) => failures.slice(0, 1));
    const visible = shown.flatMap(({ name }) => controls.get(name) ?? []).find(({ type }) => type !== "hidden");
    showErrors(
      shown.map(({ message }) => message),
      visible,
    );
  }
  return false;
}

function failuresOf(rule: Rule, entry: Entry, controls: Controls): Failure[] {
  const [key, message] = entry;
  const list = entry.description?.list ?? null;
  const check = prepare(rule, entry, list);
  if (check === undefined || check.serverOnly) return [];
  const rows = list === null ? [-1] : rowsOf(key, controls);
  const failing = rows.filter((row) => !passes(check, inRow(key, row), row, controls));
  return failing.map((row) => ({ name: inRow(key, row), message }));
}

function prepare(rule: Rule, entry: Entry, list: string | null): Check | undefined {
  try {
    return rule((name) => variableText(entry, name), list);
  } catch (error) {
    if (error instanceof VariableError) return undefined;
    throw error;
  }
}

function rowsOf(key: string, controls: Controls): number[] {
  const start = key.indexOf("[]") + 1;
  const names = [...controls.keys()];
  return names.flatMap((name) => {
    const row = Number.parseInt(name.slice(start), 10);
    return inRow(key, row) === name ? row : [];
  });
}

function passes(check: Check, name: string, row: number, controls: Controls): boolean {
  const own = controls.get(name);
  if (own === undefined) return true;
  const otherControls = (check.reads ?? []).map((path) => controls.get(inRow(path, row)));
  if (check.reads && ![own, ...otherControls].every(holdsPlainText)) return true;
  const others = otherControls.map((each) => sentValues(each ?? [])[0] ?? null);
  const values = sentValues(own);
  // In the visitor's own zone, the hour that summer time skips would be no valid time.
  const setting = { locale: "", zone: "UTC", others, allowance: new Allowance() };
  return (values.length > 0 ? values : [null]).some((value) => check.test(value, setting) !== false);
}

/** What a checkbox or a multiple choice comes to depends on the type of its property. */
function holdsPlainText(controls: readonly Control[] | undefined): boolean {
  if (controls === undefined || sentValues(controls).length !== 1) return false;
  return controls.every(({ type }) => !["checkbox", "select-multiple", "file"].includes(type));
}
