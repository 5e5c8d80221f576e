import { entriesOf, type MapValue } from "../../values/collections.js";
import { toText } from "../../values/to-text.js";

/** What a loop over a map gives in each round. */
export class MapEntry {
  constructor(
    readonly key: unknown,
    readonly value: unknown,
  ) {}

  static allOf(map: MapValue): MapEntry[] {
    return Array.from(entriesOf(map), ([key, value]) => new MapEntry(key, value));
  }

  getKey(): unknown {
    return this.key;
  }

  getValue(): unknown {
    return this.value;
  }

  toString(): string {
    return `${toText(this.key)}=${toText(this.value)}`;
  }
}
