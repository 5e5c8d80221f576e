import type { SourceFile } from "../../diagnostics/source-file.js";

/** A node of the grammar's tree, copied out of WebAssembly memory without its punctuation. */
export class Syntax {
  constructor(
    readonly type: string,
    /** The name under which its parent holds it. */
    readonly role: string | null,
    readonly source: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly children: readonly Syntax[],
  ) {}

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  /** The child in a role that the grammar always fills. */
  get(role: string): Syntax {
    return this.find(role) ?? this.#malformed();
  }

  at(index: number): Syntax {
    return this.children.at(index) ?? this.#malformed();
  }

  find(role: string): Syntax | undefined {
    return this.children.find((child) => child.role === role);
  }

  all(role: string): Syntax[] {
    return this.children.filter((child) => child.role === role);
  }

  ofType(type: string): Syntax | undefined {
    return this.children.find((child) => child.type === type);
  }

  allOfType(type: string): Syntax[] {
    return this.children.filter((child) => child.type === type);
  }

  contains(test: (node: Syntax) => boolean): boolean {
    return test(this) || this.children.some((child) => child.contains(test));
  }

  #malformed(): never {
    throw new MalformedSyntax(`an incomplete ${this.type.replaceAll("_", " ")}`);
  }
}

export class MalformedSyntax extends Error {}

export function isComment({ type }: Syntax): boolean {
  return type === "line_comment" || type === "block_comment";
}

/** Whether something other than white space stands before the node on its line. */
export function followsOnLine({ source, start }: Syntax): boolean {
  const lineStart = Math.max(source.text.lastIndexOf("\n", start - 1), 0);
  return source.text.slice(lineStart, start).trim() !== "";
}

export function followsBlankLine({ source, start }: Syntax): boolean {
  let lineEnds = 0;
  for (let index = start - 1; index >= 0 && source.text.charAt(index) <= " "; index--) {
    if (source.text.charAt(index) === "\n") lineEnds++;
  }
  return lineEnds > 1;
}
