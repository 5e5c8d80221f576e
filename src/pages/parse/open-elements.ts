import type { AttributeNode, ElementNode, PageNode } from "./nodes.js";
import type { Scanner } from "./scanner.js";

interface OpenElement {
  readonly name: string;
  readonly attributes: readonly AttributeNode[];
  readonly start: number;
  readonly children: PageNode[];
}

/** Builds the tree from start and end tags, and reports those that do not pair up. */
export class OpenElements {
  readonly #roots: PageNode[] = [];
  readonly #open: OpenElement[] = [];

  constructor(private readonly scanner: Scanner) {}

  /** The name of the tag whose body is being read. */
  get innermost(): string | undefined {
    return this.#open.at(-1)?.name;
  }

  add(node: PageNode): void {
    (this.#open.at(-1)?.children ?? this.#roots).push(node);
  }

  open(name: string, attributes: readonly AttributeNode[], start: number): void {
    this.#open.push({ name, attributes, start, children: [] });
  }

  /** The scanner has just read the end tag, which began at `start`. */
  close(name: string, start: number): void {
    const depth = this.#open.findLastIndex((element) => element.name === name);
    if (depth < 0) {
      this.scanner.fail("unclosed-tag", start, `</${name}> closes nothing.`);
      return;
    }
    this.#abandonFrom(depth + 1, start);
    this.#pop(this.scanner.offset);
  }

  finish(): PageNode[] {
    this.#abandonFrom(0, this.scanner.offset);
    return this.#roots;
  }

  #abandonFrom(depth: number, end: number): void {
    for (const { name, start } of this.#open.slice(depth)) {
      this.scanner.fail("unclosed-tag", start, `<${name}> is not closed. Add </${name}>, or end the tag with "/>".`);
    }
    // The author most likely forgot a slash, so what follows is not the tag's body.
    while (this.#open.length > depth) {
      const following = this.#open.at(-1)?.children.splice(0) ?? [];
      this.#pop(following[0]?.start ?? end);
      for (const node of following) this.add(node);
    }
  }

  #pop(end: number): void {
    const element = this.#open.pop();
    if (element) this.add({ kind: "element", ...element, end } satisfies ElementNode);
  }
}
