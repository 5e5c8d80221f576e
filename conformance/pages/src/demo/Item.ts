import type { double, int } from "kingpost";

export class Item {
  labels: string[] | null = null;
  part: Item | null = null;

  constructor(
    public name: string | null = null,
    public count: int = 0,
    public price: double = 0,
    public active: boolean = false,
  ) {}

  getName(): string | null {
    return this.name;
  }

  setName(name: string | null): void {
    this.name = name;
  }

  isActive(): boolean {
    return this.active;
  }

  setActive(active: boolean): void {
    this.active = active;
  }

  getSKU(): string {
    return `S-${this.name}`;
  }

  describe(prefix: string, extra: int): string {
    return `${prefix}${this.name} x${this.count + extra}`;
  }

  toString(): string {
    return `Item ${this.name}`;
  }
}
