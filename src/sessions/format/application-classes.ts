import type { ClassLoader } from "../../classes/class-loader.js";
import type { ClassOf } from "../../java/language/classes.js";
import { className } from "../../values/class-names.js";
import { constructed } from "../../values/construction.js";
import { isApplicationClass } from "./class-facts.js";

/** The only way from a stored name to code: the classes that the files on the application's class path export. */
export class ApplicationClasses {
  readonly #found = new Map<string, ClassOf>();

  constructor(private readonly loader: ClassLoader) {}

  declared(): Iterable<ClassOf> {
    return this.loader.declared();
  }

  /** Whether `find` is known to lead back to this class. */
  hasFound(type: ClassOf): boolean {
    return this.#found.get(className(type)) === type;
  }

  async find(name: string): Promise<ClassOf | undefined> {
    const known = this.#found.get(name);
    if (known) return known;
    const candidates = this.loader.fileOf(name) ? [await this.loader.load(name)] : await this.#exportsNear(name);
    const type = candidates.filter(isApplicationClass).find((candidate) => className(candidate) === name);
    if (type) this.#found.set(name, await constructed(type));
    return type;
  }

  /** Configuration cannot name a class in a file such as `line-item.ts` or `order.model.ts`, but a session can. */
  async #exportsNear(name: string): Promise<unknown[]> {
    const [fileName] = name.split("$");
    if (!this.loader.names().includes(fileName ?? "")) return [];
    for (const folder of this.loader.classPath) {
      const path = folder.files().find(
        (file) =>
          file
            .slice(1)
            .replace(/\.[jt]s$/, "")
            .replaceAll("/", ".") === fileName,
      );
      const file = path && folder.locate(path);
      if (file) return Object.values((await this.loader.modules.prepare(file)).evaluate());
    }
    return [];
  }
}
