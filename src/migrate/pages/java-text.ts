import { type Position, SourceFile } from "../../diagnostics/source-file.js";
import type { Code } from "../../pages/parse/nodes.js";

/** Java that is put together from the code in pages, and remembers where each piece came from. */
export class JavaText {
  #text = "";
  readonly #origins: { readonly start: number; readonly source: SourceFile; readonly code: Code }[] = [];

  get length(): number {
    return this.#text.length;
  }

  write(text: string): void {
    this.#text += text;
  }

  /** Ends the line, since the code may end in a comment. */
  copy(code: Code, source: SourceFile): void {
    this.#origins.push({ start: this.length, source, code });
    this.write(`${code.code}\n`);
  }

  append(other: JavaText): void {
    for (const origin of other.#origins) this.#origins.push({ ...origin, start: origin.start + this.length });
    this.write(other.#text);
  }

  toSource(name: string): SourceFile {
    return new SourceFile(name, this.#text);
  }

  positionAt(offset: number): Position | undefined {
    const origin = this.#origins.findLast(({ start }) => start <= offset);
    return origin?.source.positionAt(Math.min(origin.code.codeStart + offset - origin.start, origin.code.codeEnd));
  }
}
