import { ClassTable } from "../model/class-table.js";
import { type ClassSymbol, createClass, type LibraryBinding } from "../model/symbols.js";
import type { ClassType } from "../model/types.js";
import { readMember } from "./read-member.js";
import { type FindClass, SignatureReader } from "./signature-reader.js";

interface Entry {
  readonly symbol: ClassSymbol;
  readonly binding: LibraryBinding;
  readonly packageName: string;
  /** What follows the name: type parameters and supertypes. */
  readonly header: string;
  readonly lines: string[];
}

const PACKAGE = /^package (\S+) from (\S+)$/;
const CLASS = /^(abstract )?(class|interface|function) ([\w.]+)(.*?)(?: as (\w+))?(?: from (\S+))? \{\}?$/;
const FORM = /^(type|instanceof|cast|extends): (.+)$/;

/** Reads the format that README.md describes. A fault in it is Kingpost's own, and is thrown. */
export function readLibrary(texts: readonly string[]): ClassTable {
  const table = new ClassTable();
  const entries = texts.flatMap((text) => readOutline(text, table));
  const bySimpleName = new Map<string, ClassSymbol[]>();
  for (const { symbol, packageName } of entries) {
    const name = symbol.fullName.slice(packageName.length + 1);
    bySimpleName.set(name, [...(bySimpleName.get(name) ?? []), symbol]);
  }
  const finder = ({ symbol, packageName }: Entry): FindClass => {
    const prefixes = ["", `${symbol.fullName}.`, `${packageName}.`, "java.lang."];
    return (name) => {
      const anywhere = bySimpleName.get(name) ?? [];
      const near = prefixes.map((prefix) => table.find(prefix + name)).find(Boolean);
      return near ?? (anywhere.length === 1 ? anywhere[0] : undefined);
    };
  };
  for (const entry of entries) explained(entry, entry.header, () => readHeader(entry, finder(entry), table));
  for (const entry of entries) {
    const findClass = finder(entry);
    for (const line of entry.lines) explained(entry, line, () => readLine(entry, line, findClass));
  }
  return table;
}

function readOutline(text: string, table: ClassTable): Entry[] {
  const entries: Entry[] = [];
  let [packageName, module] = ["", ""];
  for (const line of text.split("\n").map((untrimmed) => untrimmed.trim())) {
    if (line === "" || line === "}" || line.startsWith("//")) continue;
    const packageLine = PACKAGE.exec(line);
    const classLine = CLASS.exec(line);
    if (packageLine) [, packageName = "", module = ""] = packageLine;
    else if (classLine) entries.push(declareClass(classLine, packageName, module, table));
    else entries.at(-1)?.lines.push(line);
  }
  return entries;
}

function declareClass(line: RegExpExecArray, packageName: string, packageModule: string, table: ClassTable): Entry {
  const [, abstract, kind, path = "", header = "", exportName, module = packageModule] = line;
  const name = path.replace(/^.*\./, "");
  const fullName = `${packageName}.${path}`;
  if (table.find(fullName)) throw new Error(`The library describes ${fullName} twice`);
  const outer = table.find(fullName.slice(0, -name.length - 1)) ?? null;
  const binding = { module, exportName: exportName ?? name };
  const symbol = createClass({
    kind: kind as ClassSymbol["kind"],
    name,
    fullName,
    outer,
    placement: outer ? "static" : "top",
    abstract: abstract !== undefined || kind !== "class",
    library: binding,
  });
  outer?.nested.set(name, symbol);
  table.add(symbol);
  return { symbol, binding, packageName, header, lines: [] };
}

function readHeader({ symbol, header }: Entry, findClass: FindClass, table: ClassTable): void {
  const reader = new SignatureReader(header, findClass, []);
  symbol.typeParameters = reader.typeParameters();
  const extended = reader.take("extends") ? (reader.list(() => reader.type()) as ClassType[]) : [];
  const implemented = reader.take("implements") ? (reader.list(() => reader.type()) as ClassType[]) : [];
  reader.end();
  const superclass = symbol.kind === "class" ? extended.shift() : undefined;
  symbol.superclass = superclass ?? (symbol.fullName === "java.lang.Object" ? null : table.object);
  symbol.interfaces = [...extended, ...implemented];
}

function readLine({ symbol, binding }: Entry, line: string, findClass: FindClass): void {
  const [, form, template] = FORM.exec(line) ?? [];
  if (line === "erased") binding.erased = true;
  else if (form) binding[form as "type" | "instanceof" | "cast" | "extends"] = template;
  else readMember(symbol, line, findClass);
}

function explained({ symbol }: Entry, line: string, read: () => void): void {
  try {
    read();
  } catch (cause) {
    throw new Error(`The library's entry for ${symbol.fullName} is wrong at "${line}": ${cause}`, { cause });
  }
}
