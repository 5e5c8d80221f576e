import type { Element } from "domhandler";
import { isText } from "domhandler";
import { findNamed, select, visibleText } from "./html.js";

export type FieldValue = string | number | boolean | File | readonly (string | File)[];

const NOT_FIELDS = new Set(["submit", "image", "button", "reset"]);
const NO_FILE = new File([], "");

/** One control of a form, and the values that it would send. */
export interface Control {
  readonly element: Element;
  readonly name: string;
  readonly type: string;
  values: (string | File)[];
}

export function controlsOf(form: Element): Control[] {
  const elements = select(":is(input, select, textarea)[name]:not([disabled])", form);
  return elements.map(controlOf).filter(({ type }) => !NOT_FIELDS.has(type));
}

/** Gives a value to the controls that share one name. */
export function setValue(controls: readonly Control[], value: FieldValue): void {
  const given = [value].flat().map((one) => (one instanceof File ? one : String(one)));
  const boxes = controls.filter(isBox);
  if (boxes.length > 0) {
    const elements = boxes.map(({ element }) => element);
    const chosen = typeof value === "boolean" ? elements.slice(0, Number(value)) : choose(given, elements);
    for (const box of boxes) box.values = chosen.includes(box.element) ? [sentValueOf(box.element)] : [];
    return;
  }
  for (const [index, control] of controls.entries()) {
    const own = controls.length === 1 ? given : given.slice(index, index + 1);
    control.values = control.type === "select" ? choose(own, select("option", control.element)).map(sentValueOf) : own;
  }
}

function controlOf(element: Element): Control {
  const type = element.name === "input" ? (element.attribs.type?.toLowerCase() ?? "text") : element.name;
  return { element, name: element.attribs.name ?? "", type, values: initialValues(element, type) };
}

function initialValues(element: Element, type: string): (string | File)[] {
  if (type === "file") return [NO_FILE];
  if (isBox({ type })) return "checked" in element.attribs ? [sentValueOf(element)] : [];
  if (type === "textarea") {
    const text = element.children.map((child) => (isText(child) ? child.data : "")).join("");
    return [text.replace(/^\r?\n/, "")];
  }
  if (type !== "select") return [element.attribs.value ?? ""];
  const selected = select("option[selected]", element);
  if ("multiple" in element.attribs) return selected.map(sentValueOf);
  return (selected.length > 0 ? selected.slice(-1) : select("option", element).slice(0, 1)).map(sentValueOf);
}

function isBox({ type }: Pick<Control, "type">): boolean {
  return type === "checkbox" || type === "radio";
}

function choose(names: readonly unknown[], choices: readonly Element[]): Element[] {
  return names.map((name) => findNamed("choice", String(name), choices, (one) => [sentValueOf(one), visibleText(one)]));
}

function sentValueOf(element: Element): string {
  return element.attribs.value ?? (element.name === "option" ? visibleText(element) : "on");
}
