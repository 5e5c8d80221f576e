import type { int } from "kingpost";

/** A product, which may be made of further products. */
export class Item {
  readonly parts: Item[];
  urgent: boolean;
  marks: string[] = ["new"];

  constructor(
    readonly code: string,
    public label: string | null,
    public count: int,
    ...parts: Item[]
  ) {
    this.urgent = count > 3;
    this.parts = parts;
  }

  get key(): string {
    return `product.${this.code}`;
  }

  get firstPart(): Item | null {
    return this.parts[0] ?? null;
  }

  get query(): Record<string, string> {
    return { code: this.code };
  }

  toString(): string {
    return `${this.code} ${this.label}`;
  }
}
