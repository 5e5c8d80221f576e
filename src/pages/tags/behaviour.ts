import type { MaybeAsync } from "../../values/maybe-async.js";
import type { BodyContent } from "../runtime/jsp-writer.js";
import type { PageContext } from "../runtime/page-context.js";

/**
 * What a tag does for each request. A tag picks one of these kinds and supplies its hooks; the
 * generator writes the control flow of each kind. Any hook may return a promise. `values` may be
 * shared between requests, so a hook never changes it.
 */
export type Behaviour<V> =
  | { readonly kind: "constant"; readonly text: string }
  | ({ readonly kind: "output" } & Output<V>)
  | { readonly kind: "condition"; test(page: PageContext, values: V): MaybeAsync<boolean> }
  | ({ readonly kind: "loop" } & Loop<V, Cursor>)
  | ({ readonly kind: "wrap" } & Wrap<V, unknown>)
  | ({ readonly kind: "capture" } & Capture<V, unknown>)
  | { readonly kind: "catch"; finish(page: PageContext, values: V, error: Error | null): MaybeAsync<void> }
  | { readonly kind: "classic"; start(page: PageContext, values: V, parent: Parent): MaybeAsync<ClassicRun> }
  | { readonly kind: "simple"; invoke(page: PageContext, values: V, body: Fragment | null, parent: Parent): unknown };

/** The handler of the nearest of an application's own tags around a point. */
export type Parent = object | null;

/** A piece of a page that a simple tag runs when, and as often as, it likes. */
export type Fragment = (parent: Parent) => Promise<void>;

/** One run of a classic tag's handler. */
export interface ClassicRun {
  readonly handler: object;
  /** Whether the body is to run, or to run again. */
  next(): MaybeAsync<boolean>;
  /** Whether the page goes on. */
  end(): MaybeAsync<boolean>;
  /** Throws the error again, unless the handler deals with it. */
  fail(error: unknown): unknown;
  finish(): unknown;
}

/** HTML to write, or nothing. A hook may also call `page.write`. */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook that writes nothing needs no return statement
export type Written = MaybeAsync<string | void>;

/** Names what a tag keeps for the tags inside it, which ask with `page.enclosing(key)`. */
export class StateKey<State> {
  declare readonly state?: State;

  constructor(readonly description: string) {}
}

interface Ending {
  /** The rest of the page is skipped, as after a forward or a redirect. */
  readonly endsPage?: boolean;
}

interface Output<V> extends Ending {
  render(page: PageContext, values: V): Written;
}

export interface Cursor {
  /** Moves to the next round and sets its variables, or says that there is none. */
  next(): MaybeAsync<boolean>;
  /** Runs however the loop ends. */
  close?(): void;
}

interface Loop<V, State extends Cursor> {
  readonly provides?: StateKey<State>;
  start(page: PageContext, values: V): MaybeAsync<State>;
}

interface Enclosure<V, State> extends Ending {
  /** While the body runs, this key leads to what `open` returned; also in included pages and tag files. */
  readonly provides?: StateKey<State>;
  /** Writes with `page.write`, and returns the state that the other hooks get. */
  open?(page: PageContext, values: V): MaybeAsync<State>;
  /** Whether the body runs; by default it does. `close` runs either way. */
  runsBody?(state: State): boolean;
  /** Runs last, even if the body fails or leaves the page. */
  release?(page: PageContext, state: State): void;
}

interface Wrap<V, State> extends Enclosure<V, State> {
  close?(page: PageContext, values: V, state: State): Written;
}

interface Capture<V, State> extends Enclosure<V, State> {
  /** `body` is the HTML that the body wrote, untrimmed. To use it as a value, take `content.toPageText()`. */
  close(page: PageContext, values: V, body: string, state: State, content: BodyContent): Written;
}

/** The same HTML for every request, joined with the text around it. The body does not run. */
export function constant<V>(text: string): Behaviour<V> {
  return { kind: "constant", text };
}

/** Writes something or has an effect. The body does not run. */
export function output<V>(render: Output<V>["render"], ending: Ending = {}): Behaviour<V> {
  return { kind: "output", render, ...ending };
}

/** Runs the body or not. */
export function condition<V>(test: (page: PageContext, values: V) => MaybeAsync<boolean>): Behaviour<V> {
  return { kind: "condition", test };
}

/** Runs the body for each round of a cursor. */
export function loop<V, State extends Cursor>(hooks: Loop<V, State>): Behaviour<V> {
  return { kind: "loop", ...hooks };
}

/** Does something before and after the body, which writes straight to the page. */
export function wrap<V, State = undefined>(hooks: Wrap<V, State>): Behaviour<V> {
  return { kind: "wrap", ...hooks };
}

/** Takes the body's output as text. */
export function capture<V, State = undefined>(hooks: Capture<V, State>): Behaviour<V> {
  return { kind: "capture", ...hooks };
}

/** Runs the body, and is told what it threw, if anything. */
export function catching<V>(
  finish: (page: PageContext, values: V, error: Error | null) => MaybeAsync<void>,
): Behaviour<V> {
  return { kind: "catch", finish };
}
