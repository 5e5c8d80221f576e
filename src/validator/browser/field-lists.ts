import type { FieldDescription } from "./description.js";

/**
 * A field as Struts' scripts know it, and so as an application's own scripts read and write it: the
 * control's name, the message, and a function that gives the variables.
 */
export type Entry = [key: string, message: string, variable: (name: string) => unknown] & {
  description?: FieldDescription;
};

export function fillList(list: Record<string, Entry>, fields: readonly FieldDescription[]): void {
  for (const [index, description] of fields.entries()) {
    const entry: Entry = [description.key, description.message, (name) => typedVariable(description, name)];
    Object.defineProperty(entry, "description", { value: description });
    // Scripts written for Struts know nothing of rows, and do not see these entries.
    Object.defineProperty(list, `a${index}`, { value: entry, enumerable: description.list === null });
  }
}

export function entriesOf(listFunction: unknown): Entry[] {
  if (typeof listFunction !== "function") return [];
  const list: Record<string, unknown> = Reflect.construct(listFunction, []);
  return Object.getOwnPropertyNames(list)
    .map((name) => list[name])
    .filter(isEntry);
}

export function isEntry(value: unknown): value is Entry {
  return Array.isArray(value) && value.length === 3;
}

export function variableText({ 2: variable, description }: Entry, name: string): string | null {
  const value = description ? description.vars[name] : variable(name);
  if (value === null || value === undefined) return null;
  return value instanceof RegExp ? (value.ignoreCase ? "(?i)" : "") + value.source : String(value);
}

function typedVariable({ vars, types }: FieldDescription, name: string): unknown {
  const text = vars[name];
  const type = types[name] ?? (name.toLowerCase() === "mask" ? "regexp" : "string");
  if (typeof text !== "string" || type === "string") return text;
  return type === "regexp" ? new RegExp(text) : Number(text);
}
