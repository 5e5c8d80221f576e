import type { ClassTable } from "../model/class-table.js";
import type { ClassSymbol } from "../model/symbols.js";
import type { Syntax } from "../parse/syntax.js";

/** What the import declarations of a file make visible. */
export class Imports {
  readonly #classes: ClassTable;
  readonly #packageName: string;
  readonly #single = new Map<string, string>();
  readonly #onDemand: string[] = ["java.lang"];
  readonly #static: { owner: string; member: string }[] = [];

  constructor(program: Syntax, packageName: string, classes: ClassTable) {
    this.#classes = classes;
    this.#packageName = packageName;
    for (const declaration of program.allOfType("import_declaration")) this.#add(declaration);
  }

  #add(declaration: Syntax): void {
    const path = (declaration.ofType("scoped_identifier") ?? declaration.ofType("identifier"))?.text.replace(/\s/g, "");
    if (path === undefined) return;
    const name = path.replace(/^.*\./, "");
    const all = declaration.ofType("asterisk") !== undefined;
    if (declaration.ofType("static")) {
      this.#static.push(all ? { owner: path, member: "*" } : { owner: path.slice(0, -name.length - 1), member: name });
    } else if (all) this.#onDemand.push(path);
    else this.#single.set(name, path);
  }

  /** A class that is imported by name is found even if it is missing. */
  findClass(name: string): ClassSymbol | undefined {
    const imported = this.#single.get(name);
    if (imported) return this.#classes.get(imported);
    const own = this.#classes.find(this.#packageName ? `${this.#packageName}.${name}` : name);
    const holders = [...this.#onDemand, ...this.staticOwners(name).map(({ fullName }) => fullName)];
    return own ?? holders.map((holder) => this.#classes.find(`${holder}.${name}`)).find(Boolean);
  }

  /** A class that was not found, under the best name that the imports suggest. */
  missingClass(name: string): ClassSymbol {
    const unknown = this.#onDemand.filter((path) => !this.#classes.hasPackage(path) && !this.#classes.find(path));
    if (UNDESCRIBED_JAVA_LANG.test(name)) return this.#classes.get(`java.lang.${name}`);
    return this.#classes.get(unknown.length === 1 ? `${unknown[0]}.${name}` : name);
  }

  /** The classes from which a static member of this name may be imported. */
  staticOwners(name: string): ClassSymbol[] {
    const matching = (wanted: string): ClassSymbol[] =>
      this.#static.filter(({ member }) => member === wanted).map(({ owner }) => this.#classes.get(owner));
    return [...matching(name), ...matching("*")];
  }
}

const UNDESCRIBED_JAVA_LANG = /^(Thread(Group)?|Process(Builder)?|Runtime|SecurityManager|ClassLoader|Package)$/;
