import { statSync } from "node:fs";
import { WebRoot } from "../http/web-root.js";

/** Pages can be read again by themselves. Anything else needs a new start. */
export type Change = "none" | "pages" | "application";

const PAGE = /^\/webapp\/.*\.(jsp[fx]?|inc|tag[fx]?|tld|html?)$/;
const SOURCE = /^\/(kingpost\.config|(src|webapp\/(WEB|META)-INF)\/.*)\.(m?[jt]s|json|xml|properties)$/;

/** Tells what has changed since it was last asked. It looks rather than listens, as a watcher's news can come late. */
export class Changes {
  readonly #root: WebRoot;
  #stamps = new Map<string, string>();

  constructor(folder: string) {
    this.#root = new WebRoot(folder);
    this.sinceLastTime();
  }

  sinceLastTime(): Change {
    const before = this.#stamps;
    const files = [...this.#root.list("/"), ...this.#root.files("/src"), ...this.#root.files("/webapp")];
    const watched = files.filter((path) => SOURCE.test(path) || PAGE.test(path));
    const now = new Map(watched.map((path) => [path, this.#stampOf(path)]));
    const changed = [...before.keys(), ...now.keys()].filter((path) => before.get(path) !== now.get(path));
    this.#stamps = now;
    if (changed.length === 0) return "none";
    return changed.some((path) => SOURCE.test(path)) ? "application" : "pages";
  }

  #stampOf(path: string): string {
    const stats = statSync(this.#root.locate(path), { throwIfNoEntry: false });
    return `${stats?.ctimeMs} ${stats?.size}`;
  }
}
