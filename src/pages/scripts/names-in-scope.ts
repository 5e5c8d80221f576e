import type { ClassLoader } from "../../classes/class-loader.js";
import { DiagnosticError, type Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { raw } from "../../values/to-text.js";
import { problems } from "../problems.js";
import type { PageOptions } from "../read/page-options.js";
import { JspException, JspTagException, SkipPageException } from "../runtime/exceptions.js";
import { PageContext } from "../runtime/page-context.js";
import type { Mentions } from "./mentions.js";

type Names = Record<string, unknown>;
type Getter = () => unknown;

const CAPITALISED = /^\p{Lu}/u;
/** The packages, and then the first capitalised name. */
const QUALIFIED_CLASS = /^(\p{Ll}[^.]*\.)+?\p{Lu}[^.]*/u;
const JAVA_ITSELF = /^javax?\./;

/**
 * The classes that a unit's scripts can name: by a page directive's imports, or in full, as in
 * `demo.Constants.TITLE`. Each of the application's own is evaluated when it is first used.
 */
export async function namesInScope(
  imports: PageOptions["imports"],
  mentions: Mentions,
  classes: ClassLoader,
  report: Report,
): Promise<Names> {
  const names: Names = { raw, PageContext, JspException, JspTagException, SkipPageException };
  const find = (className: string) => findClass(className, classes, report);
  // Java's Date, Map and Set must not hide JavaScript's.
  const isWanted = (simpleName: string, className: string) =>
    mentions.has(simpleName) && !(JAVA_ITSELF.test(className) && simpleName in globalThis);

  for (const { name } of imports.filter(isWildcard)) {
    for (const simpleName of [...mentions.names].filter((each) => CAPITALISED.test(each))) {
      const className = name.replace("*", simpleName);
      if (isWanted(simpleName, className)) define(names, [simpleName], await find(className));
    }
  }
  for (const { name, at } of imports.filter((each) => !isWildcard(each))) {
    const simpleName = name.slice(name.lastIndexOf(".") + 1);
    if (!isWanted(simpleName, name)) continue;
    const getter = await find(name);
    define(names, [simpleName], getter);
    // It may be an interface, which only annotations mention.
    if (getter || JAVA_ITSELF.test(name)) continue;
    report(problems.warning("unknown-import", at, `There is no class "${name}".${didYouMean(name, classes.names())}`));
  }
  for (const path of mentions.paths) {
    const className = QUALIFIED_CLASS.exec(path)?.[0];
    if (className && mentions.has(className.replace(/\..*/, "")))
      define(names, className.split("."), await find(className));
  }
  return names;
}

function isWildcard({ name }: { name: string }): boolean {
  return name.endsWith(".*");
}

async function findClass(name: string, classes: ClassLoader, report: Report): Promise<Getter | undefined> {
  const outer = QUALIFIED_CLASS.exec(name)?.[0] ?? name;
  const file = classes.fileOf(outer);
  if (file === undefined) {
    const stock = await classes.load(name);
    return stock === undefined ? undefined : () => stock;
  }
  try {
    const exports = (await classes.modules.prepare(file)).deferred();
    const nesting = name.slice(outer.lastIndexOf(".") + 1).split(".");
    const nested = () => nesting.reduce<unknown>((owner, member) => (owner as Names | undefined)?.[member], exports);
    return () => nested() ?? exports[nesting.at(-1) ?? ""];
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    for (const diagnostic of error.diagnostics) report(diagnostic);
    return undefined;
  }
}

function define(names: Names, [first = "", ...rest]: readonly string[], get: Getter | undefined): void {
  if (!get) return;
  if (rest.length === 0) {
    Object.defineProperty(names, first, { get, enumerable: true, configurable: true });
    return;
  }
  if (!Object.hasOwn(names, first)) names[first] = {};
  define(names[first] as Names, rest, get);
}
