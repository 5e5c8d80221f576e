import { copyFileSync, existsSync, mkdirSync, readdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { MigrationError } from "../problems.js";

/** The folder that a migration fills. Nothing is created before the first file is written. */
export class OutputFolder {
  readonly path: string;

  constructor(path: string, source: string) {
    this.path = resolve(path);
    const found = statSync(this.path, { throwIfNoEntry: false });
    if (found && !found.isDirectory()) throw new MigrationError(`"${path}" is a file. Name a new or an empty folder.`);
    if (found && readdirSync(this.path).length > 0)
      throw new MigrationError(`"${path}" is not empty. Name a new or an empty folder.`);
    const way = relative(realpathSync(source), withLinksResolved(this.path));
    if (!/^\.\.([\\/]|$)/.test(way) && !isAbsolute(way)) {
      throw new MigrationError(`"${path}" is inside the project, which is never written to. Name a folder outside it.`);
    }
  }

  write(path: string, content: string | Buffer): void {
    writeFileSync(this.#prepare(path), content);
  }

  copy(from: string, path: string): void {
    copyFileSync(from, this.#prepare(path));
  }

  #prepare(path: string): string {
    const file = join(this.path, path);
    mkdirSync(dirname(file), { recursive: true });
    return file;
  }
}

function withLinksResolved(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(withLinksResolved(dirname(path)), basename(path));
}
