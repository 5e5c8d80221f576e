import { UsageError } from "../diagnostics/usage-error.js";

const NAME = /^(?:((?:[a-z_]\w*\.)*[a-z_]\w*)\.)?([a-z][a-z\d]*(?:-[a-z\d]+)*)$/i;

/** The names that follow from the one given: `shop.SaveOrder` is `shop.SaveOrderAction` at `/saveOrder`. */
export class Names {
  /** `saveOrder`. */
  readonly stem: string;
  /** `SaveOrderAction`. */
  readonly simpleName: string;
  readonly className: string;
  readonly file: string;

  /** @param classNames Those of the application. A name without a package gets the commonest of theirs. */
  constructor(given: string, suffix: string, classNames: readonly string[]) {
    const [, packageName = commonestPackage(classNames), word] = NAME.exec(given) ?? [];
    if (word === undefined) throw new UsageError(`"${given}" is not a name such as SaveOrder or shop.SaveOrder.`);
    const capitalised = word.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
    const base = capitalised.replace(new RegExp(`(?<=.)${suffix}$`), "");
    this.stem = base.charAt(0).toLowerCase() + base.slice(1);
    this.simpleName = base + suffix;
    this.className = `${packageName}.${this.simpleName}`;
    this.file = `src/${this.className.replaceAll(".", "/")}.ts`;
  }
}

function commonestPackage(classNames: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const name of classNames.filter((one) => one.includes("."))) {
    const packageName = name.slice(0, name.lastIndexOf("."));
    counts.set(packageName, (counts.get(packageName) ?? 0) + 1);
  }
  return [...counts].sort(([, left], [, right]) => right - left)[0]?.[0] ?? "app";
}
