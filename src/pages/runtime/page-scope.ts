/**
 * A page's own attributes. The one set last, usually the row of a loop, is the one that most tags ask for and the one
 * that is set next. So it stays out of the map until another takes its place.
 */
export class PageScope {
  readonly #values = new Map<string, unknown>();
  #lastName = "";
  #lastValue: unknown;

  get(name: string): unknown {
    if (name === this.#lastName) return this.#lastValue;
    return this.#values.size === 0 ? undefined : this.#values.get(name);
  }

  set(name: string, value: unknown): void {
    if (name !== this.#lastName) this.#keepLast();
    this.#lastName = name;
    this.#lastValue = value;
  }

  delete(name: string): void {
    this.#values.delete(name);
    if (name === this.#lastName) this.#lastValue = undefined;
  }

  names(): string[] {
    this.#keepLast();
    return [...this.#values.keys()];
  }

  #keepLast(): void {
    if (this.#lastValue !== undefined) this.#values.set(this.#lastName, this.#lastValue);
  }
}
