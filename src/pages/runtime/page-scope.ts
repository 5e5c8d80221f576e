/** A page's own attributes. The one set last, usually the row of a loop, is the one that most tags ask for. */
export class PageScope {
  readonly #values = new Map<string, unknown>();
  #lastName = "";
  #lastValue: unknown;

  get(name: string): unknown {
    return name === this.#lastName ? this.#lastValue : this.#values.get(name);
  }

  set(name: string, value: unknown): void {
    this.#values.set(name, value);
    this.#lastName = name;
    this.#lastValue = value;
  }

  delete(name: string): void {
    this.#values.delete(name);
    if (name === this.#lastName) this.#lastValue = undefined;
  }

  names(): string[] {
    return [...this.#values.keys()];
  }
}
