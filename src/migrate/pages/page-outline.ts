import type { Position, SourceFile } from "../../diagnostics/source-file.js";
import type { Code, DirectiveNode, ScriptNode } from "../../pages/parse/nodes.js";
import type { PageFile } from "../../pages/read/page-file.js";

/** A file as one page sees it. The same fragment can mean something else in another page, or a second time. */
export interface Inclusion {
  readonly file: PageFile;
  readonly includes: { readonly directive: DirectiveNode; readonly inclusion: Inclusion }[];
}

export interface Placed<T> {
  readonly inclusion: Inclusion;
  readonly node: T;
}

/** Something that is not Java, and the scriptlets that follow it up to the next such thing. */
export interface Part {
  /** Its `<%= %>` expressions. */
  readonly values: readonly (Placed<Code> & { readonly inAttribute: boolean })[];
  /** The file and the offset at which code after it goes. */
  readonly inclusion: Inclusion;
  readonly end: number;
  readonly scriptlets: ScriptNode[];
}

/** A page with its static includes, as one Java class and the means to put the translation back. */
export interface PageOutline {
  readonly path: string;
  readonly java: SourceFile;
  /** The page itself, between its preludes and codas. */
  readonly files: readonly Inclusion[];
  readonly parts: readonly Part[];
  /** Each with the offset of its code in `java`. */
  readonly declarations: readonly (Placed<ScriptNode> & { readonly start: number })[];
  readonly imports: readonly string[];
  positionAt(offset: number): Position;
}

export function withIncluded(inclusion: Inclusion): Inclusion[] {
  return [inclusion, ...inclusion.includes.flatMap((include) => withIncluded(include.inclusion))];
}
