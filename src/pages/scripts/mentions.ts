import type { Script } from "../analyse/plan.js";

/** A name with the names that follow it after dots. What follows any other dot is a property. */
const PATH =
  /(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Start}_$][\p{ID_Continue}$]*(\.[\p{ID_Start}_$][\p{ID_Continue}$]*)*/gu;

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

/**
 * The names that a unit's scripts may refer to. Scriptlets cannot be parsed one by one, so this takes
 * every word, also in strings and comments. A name too many costs only an unused variable.
 */
export class Mentions {
  readonly paths: ReadonlySet<string>;
  readonly names: ReadonlySet<string>;

  constructor(scripts: readonly Script[]) {
    this.paths = new Set(scripts.flatMap(({ code }) => code.match(PATH) ?? []));
    this.names = new Set(Array.from(this.paths, (path) => path.replace(/\..*/, "")).filter((it) => !RESERVED.has(it)));
  }

  has(name: string): boolean {
    return this.names.has(name);
  }
}
